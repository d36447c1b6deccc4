// Four simulated paths side by side, one in each lane of a 128-bit vector. The same source becomes SSE,
// NEON or WebAssembly SIMD, and lanes never mix, so a path does not depend on its neighbours.
#pragma once

#include <cmath>
#include <cstdint>

#if defined(__wasm_simd128__)
#include <wasm_simd128.h>
#elif defined(__SSE2__)
#include <emmintrin.h>
#endif

namespace hearthcast {

inline constexpr int kLanes = 4;
using Floats = float __attribute__((vector_size(16)));
using Ints = int32_t __attribute__((vector_size(16)));
using Bits = uint32_t __attribute__((vector_size(16)));

namespace lanes {

constexpr Floats all(double value) {
  const auto narrow = static_cast<float>(value);
  return Floats{narrow, narrow, narrow, narrow};
}

inline Bits bits_of(Floats value) { return (Bits)value; }
inline Floats from_bits(Bits value) { return (Floats)value; }
inline Floats to_floats(Ints value) { return __builtin_convertvector(value, Floats); }

// `mask` is the result of a comparison of lanes.
inline Floats choose(Ints mask, Floats if_true, Floats if_false) {
  return from_bits(((Bits)mask & bits_of(if_true)) | (~(Bits)mask & bits_of(if_false)));
}

#if defined(__wasm_simd128__)
inline Floats min(Floats a, Floats b) { return (Floats)wasm_f32x4_pmin((v128_t)b, (v128_t)a); }
inline Floats max(Floats a, Floats b) { return (Floats)wasm_f32x4_pmax((v128_t)b, (v128_t)a); }
inline Floats sqrt(Floats x) { return (Floats)wasm_f32x4_sqrt((v128_t)x); }
#elif defined(__SSE2__)
inline Floats min(Floats a, Floats b) { return _mm_min_ps(a, b); }
inline Floats max(Floats a, Floats b) { return _mm_max_ps(a, b); }
inline Floats sqrt(Floats x) { return _mm_sqrt_ps(x); }
#else
inline Floats min(Floats a, Floats b) { return choose(a < b, a, b); }
inline Floats max(Floats a, Floats b) { return choose(a > b, a, b); }
inline Floats sqrt(Floats x) {
  return Floats{std::sqrt(x[0]), std::sqrt(x[1]), std::sqrt(x[2]), std::sqrt(x[3])};
}
#endif

// Where `b` is positive and neither is NaN, floats are in the order of their bits. Comparing those leaves the
// processor's adders free.
inline Floats min_of_positive(Floats a, Floats b) { return (Floats)((Ints)a < (Ints)b ? (Ints)a : (Ints)b); }
inline Floats max_of_positive(Floats a, Floats b) { return (Floats)((Ints)a > (Ints)b ? (Ints)a : (Ints)b); }

// Each lane holds two signed numbers of 16 bits. Gives the product of the low ones plus that of the high
// ones.
inline Ints pair_products(Ints a, Ints b) {
#if defined(__wasm_simd128__)
  return (Ints)wasm_i32x4_dot_i16x8((v128_t)a, (v128_t)b);
#elif defined(__SSE2__)
  return (Ints)_mm_madd_epi16((__m128i)a, (__m128i)b);
#else
  const auto low = [](Ints x) { return (Ints)((Bits)x << 16) >> 16; };
  return low(a) * low(b) + (a >> 16) * (b >> 16);
#endif
}

// The floats that stand these numbers of bytes into a table.
inline Floats gather(const float* table, uint32_t a, uint32_t b, uint32_t c, uint32_t d) {
  const auto at = [table](uint32_t bytes) {
    return reinterpret_cast<const float*>(reinterpret_cast<const char*>(table) + bytes);
  };
#if defined(__wasm_simd128__)
  const v128_t two = wasm_v128_load32_lane(at(b), wasm_v128_load32_splat(at(a)), 1);
  return (Floats)wasm_v128_load32_lane(at(d), wasm_v128_load32_lane(at(c), two, 2), 3);
#else
  return Floats{*at(a), *at(b), *at(c), *at(d)};
#endif
}

// Zero where the denominator is not positive.
inline Floats ratio(Floats numerator, Floats denominator) {
  return choose(denominator > 0.0F, numerator / denominator, Floats{});
}

}  // namespace lanes
}  // namespace hearthcast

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

// Zero where the denominator is not positive.
inline Floats ratio(Floats numerator, Floats denominator) {
  return choose(denominator > 0.0F, numerator / denominator, Floats{});
}

}  // namespace lanes
}  // namespace hearthcast

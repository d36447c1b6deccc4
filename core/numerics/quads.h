// Four floats in a 128-bit vector, and the operations on them that each processor spells in its own way.
#pragma once

#include <cmath>
#include <cstdint>

#if defined(__wasm_simd128__)
#include <wasm_simd128.h>
#elif defined(__SSE2__)
#include <emmintrin.h>
#endif

namespace hearthcast {

using Quad = float __attribute__((vector_size(16)));
using QuadInts = int32_t __attribute__((vector_size(16)));
using QuadBits = uint32_t __attribute__((vector_size(16)));

namespace quads {

inline constexpr int kSize = 4;

constexpr Quad all(double value) { return static_cast<float>(value) - Quad{}; }

#if defined(__wasm_simd128__)
inline Quad min(Quad a, Quad b) { return (Quad)wasm_f32x4_pmin((v128_t)b, (v128_t)a); }
inline Quad max(Quad a, Quad b) { return (Quad)wasm_f32x4_pmax((v128_t)b, (v128_t)a); }
inline Quad sqrt(Quad x) { return (Quad)wasm_f32x4_sqrt((v128_t)x); }
#elif defined(__SSE2__)
inline Quad min(Quad a, Quad b) { return _mm_min_ps(a, b); }
inline Quad max(Quad a, Quad b) { return _mm_max_ps(a, b); }
inline Quad sqrt(Quad x) { return _mm_sqrt_ps(x); }
#else
inline Quad min(Quad a, Quad b) { return a < b ? a : b; }
inline Quad max(Quad a, Quad b) { return a > b ? a : b; }
inline Quad sqrt(Quad x) { return Quad{std::sqrt(x[0]), std::sqrt(x[1]), std::sqrt(x[2]), std::sqrt(x[3])}; }
#endif

// Each lane holds two signed numbers of 16 bits. Gives the product of the low ones plus that of the high
// ones.
inline QuadInts pair_products(QuadInts a, QuadInts b) {
#if defined(__wasm_simd128__)
  return (QuadInts)wasm_i32x4_dot_i16x8((v128_t)a, (v128_t)b);
#elif defined(__SSE2__)
  return (QuadInts)_mm_madd_epi16((__m128i)a, (__m128i)b);
#else
  const auto low = [](QuadInts x) { return (QuadInts)((QuadBits)x << 16) >> 16; };
  return low(a) * low(b) + (a >> 16) * (b >> 16);
#endif
}

// The floats that stand these numbers of bytes into a table.
inline Quad gather(const float* table, uint32_t a, uint32_t b, uint32_t c, uint32_t d) {
  const auto at = [table](uint32_t bytes) {
    return reinterpret_cast<const float*>(reinterpret_cast<const char*>(table) + bytes);
  };
#if defined(__wasm_simd128__)
  const v128_t two = wasm_v128_load32_lane(at(b), wasm_v128_load32_splat(at(a)), 1);
  return (Quad)wasm_v128_load32_lane(at(d), wasm_v128_load32_lane(at(c), two, 2), 3);
#else
  return Quad{*at(a), *at(b), *at(c), *at(d)};
#endif
}

}  // namespace quads
}  // namespace hearthcast

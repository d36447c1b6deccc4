// Two doubles in a 128-bit vector, for the inner loops of fits. Each gets the bits that it would get alone.
#pragma once

#include <cmath>
#include <cstdint>
#include <cstring>

#if defined(__wasm_simd128__)
#include <wasm_simd128.h>
#endif

namespace hearthcast {

using Doubles = double __attribute__((vector_size(16)));
using WideBits = uint64_t __attribute__((vector_size(16)));

constexpr Doubles both(double value) { return Doubles{value, value}; }

inline Doubles load_pair(const double* first) {
  Doubles pair;
  std::memcpy(&pair, first, sizeof(pair));
  return pair;
}

inline void store_pair(double* first, Doubles pair) { std::memcpy(first, &pair, sizeof(pair)); }

#if defined(__wasm_simd128__)
inline Doubles floor_of(Doubles x) { return (Doubles)wasm_f64x2_floor((v128_t)x); }
inline Doubles root_of(Doubles x) { return (Doubles)wasm_f64x2_sqrt((v128_t)x); }
inline Doubles lesser(Doubles a, Doubles b) { return (Doubles)wasm_f64x2_pmin((v128_t)a, (v128_t)b); }
inline Doubles greater(Doubles a, Doubles b) { return (Doubles)wasm_f64x2_pmax((v128_t)a, (v128_t)b); }
#else
inline Doubles floor_of(Doubles x) { return Doubles{std::floor(x[0]), std::floor(x[1])}; }
inline Doubles root_of(Doubles x) { return Doubles{std::sqrt(x[0]), std::sqrt(x[1])}; }
inline Doubles lesser(Doubles a, Doubles b) { return b < a ? b : a; }
inline Doubles greater(Doubles a, Doubles b) { return a < b ? b : a; }
#endif

}  // namespace hearthcast

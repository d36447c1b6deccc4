// Simulated paths side by side, one in each lane of a vector. The same source becomes SSE, NEON or
// WebAssembly SIMD. Lanes never mix, so a path depends neither on its neighbours nor on how many there are.
#pragma once

#include <cstdint>
#include <cstring>
#include <utility>

#include "core/numerics/quads.h"

namespace hearthcast {

// In V8 a second quad spreads the cost of each call and each turn of a loop.
#if defined(__wasm_simd128__)
inline constexpr int kLanes = 2 * quads::kSize;
#else
inline constexpr int kLanes = quads::kSize;
#endif
using Floats = float __attribute__((vector_size(kLanes * sizeof(float))));
using Ints = int32_t __attribute__((vector_size(sizeof(Floats))));
using Bits = uint32_t __attribute__((vector_size(sizeof(Floats))));

namespace lanes {

#if defined(__wasm_simd128__)
// Applies an operation on quads to whole vectors.
[[gnu::always_inline]] inline auto by_quads(auto operation, auto... vectors) {
  const auto low = operation(__builtin_shufflevector(vectors, vectors, 0, 1, 2, 3)...);
  const auto high = operation(__builtin_shufflevector(vectors, vectors, 4, 5, 6, 7)...);
  return __builtin_shufflevector(low, high, 0, 1, 2, 3, 4, 5, 6, 7);
}

// A copy of a value that is the same in all lanes, for a loop to keep in one register.
template <typename Vector>
Vector held(const Vector& alike) {
  Quad quad;
  std::memcpy(&quad, &alike, sizeof(quad));
  return (Vector)__builtin_shufflevector(quad, quad, 0, 1, 2, 3, 0, 1, 2, 3);
}
#else
auto by_quads(auto operation, auto... vectors) { return operation(vectors...); }
auto held(const auto& alike) { return alike; }
#endif

constexpr Floats all(double value) { return static_cast<float>(value) - Floats{}; }

// Of `value(lane)`. A loop over the lanes would go through memory.
template <int... kLane>
Floats from_each(auto value, std::integer_sequence<int, kLane...> /*lanes*/) {
  return Floats{value(kLane)...};
}
Floats from_each(auto value) { return from_each(value, std::make_integer_sequence<int, kLanes>()); }

inline Bits bits_of(Floats value) { return (Bits)value; }
inline Floats from_bits(Bits value) { return (Floats)value; }
inline Floats to_floats(Ints value) { return __builtin_convertvector(value, Floats); }

// `mask` is the result of a comparison of lanes.
inline Floats choose(Ints mask, Floats if_true, Floats if_false) {
  return from_bits(((Bits)mask & bits_of(if_true)) | (~(Bits)mask & bits_of(if_false)));
}

inline bool any(Ints mask) {
  int32_t all_lanes = 0;
  for (int lane = 0; lane < kLanes; ++lane) all_lanes |= mask[lane];
  return all_lanes != 0;
}

inline Floats min(Floats a, Floats b) { return by_quads(quads::min, a, b); }
inline Floats max(Floats a, Floats b) { return by_quads(quads::max, a, b); }
inline Floats sqrt(Floats x) { return by_quads(quads::sqrt, x); }
inline Ints pair_products(Ints a, Ints b) { return by_quads(quads::pair_products, a, b); }
using quads::gather;

// Where `b` is positive and neither is NaN, floats are in the order of their bits. Comparing those leaves the
// processor's adders free.
inline Floats min_of_positive(Floats a, Floats b) { return (Floats)((Ints)a < (Ints)b ? (Ints)a : (Ints)b); }
inline Floats max_of_positive(Floats a, Floats b) { return (Floats)((Ints)a > (Ints)b ? (Ints)a : (Ints)b); }

// Zero where the denominator is not positive.
inline Floats ratio(Floats numerator, Floats denominator) {
  return choose(denominator > 0.0F, numerator / denominator, Floats{});
}

}  // namespace lanes
}  // namespace hearthcast

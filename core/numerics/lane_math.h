// Powers of two on lanes, within a few units of float's last place. Callers fold the change of base into
// scales that they apply anyway.
#pragma once

#include <numbers>

#include "core/numerics/lanes.h"

namespace hearthcast::lanes {

inline constexpr double kLn2 = std::numbers::ln2;
// Exponents are clamped to plus and minus this, far beyond any logit or log rate that matters.
inline constexpr float kLargestPower = 87;

struct PowerConstants {
  // Adding 1.5 * 2^23 rounds to a whole number and leaves that number in the low bits.
  Floats rounder = all(12582912);
  Floats lowest = rounder - kLargestPower;
  Floats highest = rounder + kLargestPower;
  // 2^r is about (even + odd) / (even - odd), the [3/3] Pade form of exp(r ln 2).
  Floats even_constant = all(120 / (kLn2 * kLn2 * kLn2));
  Floats even_square = all(12 / kLn2);
  Floats odd_linear = all(60 / (kLn2 * kLn2));

  // A loop passes this copy, which then stays in registers.
  PowerConstants held() const {
    return {lanes::held(rounder),       lanes::held(lowest),      lanes::held(highest),
            lanes::held(even_constant), lanes::held(even_square), lanes::held(odd_linear)};
  }
};

struct Constants {
  Floats one = all(1);
  Floats tiny = all(1e-20);
  PowerConstants power;
  Bits table_places = Bits{} + 0x3ffc3ffcU;  // For RandomLanes::fill_shocks.
};

// Defined out of the compiler's sight, so that hot loops load these from memory. V8 rebuilds a literal
// vector from scalars at every use, which would take as long as the arithmetic.
extern const Constants kConstant;

// Two positive numbers whose ratio is the odds.
struct Odds {
  Floats of;
  Floats against;
};

// For dividing a whole in two, from a logit to the base 2. The power is a ratio already, so one division
// serves both sides, and a side near zero keeps its relative precision.
inline Odds odds(Floats logit, const PowerConstants& k = kConstant.power.held()) {
  const Floats shifted = logit + k.rounder;
  const Floats r = logit - (shifted - k.rounder);
  const Floats r2 = r * r;
  const Floats even = r2 * k.even_square + k.even_constant;
  const Floats odd = r * (r2 + k.odd_linear);
  const Bits twos = bits_of(min_of_positive(max_of_positive(shifted, k.lowest), k.highest)) << 23;
  return {from_bits(bits_of(even + odd) + twos), even - odd};
}

inline Floats power_of_two(Floats exponent, const PowerConstants& k = kConstant.power.held()) {
  const Odds sides = odds(exponent, k);
  return sides.of / sides.against;
}

}  // namespace hearthcast::lanes

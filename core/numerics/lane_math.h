// exp on lanes, within a few units of float's last place.
#pragma once

#include <array>
#include <numbers>

#include "core/numerics/lanes.h"

namespace hearthcast::lanes {

struct Constants {
  Floats one = all(1);
  Floats half = all(0.5);
  Floats lowest_exponent = all(-60);
  Floats highest_exponent = all(60);
  Floats log2_e = all(std::numbers::log2e);
  // Adding 1.5 * 2^23 rounds to a whole number and leaves that number in the low bits.
  Floats rounder = all(12582912);
  Floats ln2 = all(std::numbers::ln2);
  Floats ln2_high = all(0.693359375);  // Few bits, so that a multiple of it is exact.
  Floats ln2_excess = all(2.12194440e-4);
  std::array<Floats, 4> exp_terms{all(1.0 / 6), all(1.0 / 24), all(1.0 / 120), all(1.0 / 720)};
  std::array<Floats, 3> pade_terms{all(12), all(120), all(60)};
};

// Defined out of the compiler's sight, so that hot loops load these from memory. V8 rebuilds a literal
// vector from scalars at every use, which would take as long as the arithmetic.
extern const Constants kConstant;

// The argument is clamped to +-60, far beyond any logit or log rate that matters.
inline Floats exp(Floats x) {
  const Constants& k = kConstant;
  x = min(max(x, k.lowest_exponent), k.highest_exponent);
  const Floats shifted = x * k.log2_e + k.rounder;
  const Floats twos = shifted - k.rounder;
  const Floats r = (x - twos * k.ln2_high) + twos * k.ln2_excess;
  const Floats r2 = r * r;
  const Floats high = (r * k.exp_terms[2] + k.exp_terms[1]) + r2 * k.exp_terms[3];
  const Floats series = (r + k.one) + r2 * ((r * k.exp_terms[0] + k.half) + r2 * high);
  return from_bits(bits_of(series) + (bits_of(shifted) << 23));
}

// Two positive numbers whose ratio is exp(logit).
struct Odds {
  Floats of;
  Floats against;
};

// For dividing a whole in two. The [3/3] Pade form of exp is a ratio already, so that division serves
// both, and a side near zero keeps its relative precision.
inline Odds odds(Floats logit) {
  const Constants& k = kConstant;
  const Floats x = min(max(logit, k.lowest_exponent), k.highest_exponent);
  const Floats shifted = x * k.log2_e + k.rounder;
  const Floats r = x - (shifted - k.rounder) * k.ln2;
  const Floats r2 = r * r;
  const Floats even = r2 * k.pade_terms[0] + k.pade_terms[1];
  const Floats odd = r * (r2 + k.pade_terms[2]);
  return {from_bits(bits_of(even + odd) + (bits_of(shifted) << 23)), even - odd};
}

}  // namespace hearthcast::lanes

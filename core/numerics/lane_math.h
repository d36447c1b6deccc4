// exp, log, sine and cosine on lanes, within a few units of float's last place. The polynomials are
// truncated Taylor series on a reduced range.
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
  Bits sqrt_half = Bits{} + 0x3f3504f3U;
  Bits mantissa = Bits{} + 0x007fffffU;
  std::array<Floats, 4> log_terms{all(2), all(2.0 / 3), all(2.0 / 5), all(2.0 / 7)};
  std::array<Floats, 3> sine_terms{all(1.0 / 6), all(1.0 / 120), all(1.0 / 5040)};
  std::array<Floats, 3> cosine_terms{all(1.0 / 24), all(1.0 / 720), all(1.0 / 40320)};
  Floats per_radius_bit = all(0x1p-31);
  Floats per_angle_bit = all(std::numbers::pi * 0x1p-33);
  Floats minus_two = all(-2);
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

// For positive, normal x.
inline Floats log(Floats x) {
  const Constants& k = kConstant;
  // Splits x into 2^twos times a mantissa between sqrt(1/2) and sqrt(2).
  const Bits offset = bits_of(x) - k.sqrt_half;
  const Floats twos = to_floats((Ints)offset >> 23);
  const Floats mantissa = from_bits((offset & k.mantissa) + k.sqrt_half);
  const Floats s = (mantissa - k.one) / (mantissa + k.one);
  const Floats s2 = s * s;
  const Floats series =
      (s2 * k.log_terms[1] + k.log_terms[0]) + (s2 * s2) * (s2 * k.log_terms[3] + k.log_terms[2]);
  return twos * k.ln2 + s * series;
}

struct SineCosine {
  Floats sine;
  Floats cosine;
};

// For angles within +-pi/4.
inline SineCosine small_sine_cosine(Floats angle) {
  const Constants& k = kConstant;
  const Floats a2 = angle * angle;
  const Floats a4 = a2 * a2;
  return {
      angle * ((k.one - a2 * k.sine_terms[0]) + a4 * (k.sine_terms[1] - a2 * k.sine_terms[2])),
      (k.one - a2 * k.half) + a4 * ((k.cosine_terms[0] - a2 * k.cosine_terms[1]) + a4 * k.cosine_terms[2])};
}

}  // namespace hearthcast::lanes

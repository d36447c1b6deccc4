// exp, log, sine and cosine on lanes, within a few units of float's last place. The polynomials are
// truncated Taylor series on a reduced range.
#pragma once

#include <numbers>

#include "core/numerics/lanes.h"

namespace hearthcast::lanes {

// The argument is clamped to +-60, far beyond any logit or log rate that matters.
inline Floats exp(Floats x) {
  x = min(max(x, all(-60)), all(60));
  // Adding 1.5 * 2^23 rounds to a whole number and leaves that number in the low bits.
  constexpr float kRound = 12582912.0F;
  const Floats shifted = x * std::numbers::log2e_v<float> + kRound;
  const Floats twos = shifted - kRound;
  const Floats r = (x - twos * 0.693359375F) + twos * 2.12194440e-4F;
  const Floats r2 = r * r;
  const Floats high = (r * (1.0F / 120) + 1.0F / 24) + r2 * (1.0F / 720);
  const Floats series = (r + 1.0F) + r2 * ((r * (1.0F / 6) + 0.5F) + r2 * high);
  return from_bits(bits_of(series) + (bits_of(shifted) << 23));
}

// For positive, normal x.
inline Floats log(Floats x) {
  // Splits x into 2^twos times a mantissa between sqrt(1/2) and sqrt(2).
  constexpr uint32_t kSqrtHalf = 0x3f3504f3;
  const Bits offset = bits_of(x) - kSqrtHalf;
  const Floats twos = to_floats((Ints)offset >> 23);
  const Floats mantissa = from_bits((offset & 0x007fffffU) + kSqrtHalf);
  const Floats s = (mantissa - 1.0F) / (mantissa + 1.0F);
  const Floats s2 = s * s;
  const Floats series = (s2 * (2.0F / 3) + 2.0F) + (s2 * s2) * (s2 * (2.0F / 7) + 2.0F / 5);
  return twos * std::numbers::ln2_v<float> + s * series;
}

struct SineCosine {
  Floats sine;
  Floats cosine;
};

// For angles within +-pi/4.
inline SineCosine small_sine_cosine(Floats angle) {
  const Floats a2 = angle * angle;
  const Floats a4 = a2 * a2;
  return {angle * ((1.0F - a2 * (1.0F / 6)) + a4 * (1.0F / 120 - a2 * (1.0F / 5040))),
          (1.0F - a2 * 0.5F) + a4 * ((1.0F / 24 - a2 * (1.0F / 720)) + a4 * (1.0F / 40320))};
}

}  // namespace hearthcast::lanes

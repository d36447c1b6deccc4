// Lee and Carter's decomposition: value(t, x) = a(x) + b(x) k(t) + a residual.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/numerics/grid.h"

namespace hearthcast {

struct RankOne {
  std::vector<double> level;    // a(x)
  std::vector<double> pattern;  // b(x), of unit length
  std::vector<double> index;    // k(t), which sums to zero
  Grid residuals;               // [year][age]
  double r_squared = 0;         // Of the changes about a(x).
};

// `values` is by [year][age].
RankOne fit_rank_one(const Grid& values);

// The best a(x) and k(t) for a given b(x), which may have any length but zero.
RankOne fit_with_pattern(const Grid& values, std::vector<double> pattern);

// The sum of b(x), by which b is divided and k multiplied to get the usual scale of sum b = 1. Nothing
// where the sum is too near zero: that is the "numerical problem" of Keilman and van Duin (2014).
std::optional<double> usual_scale(const RankOne& fit);

// Whether both signs carry a noticeable part of b(x), so that the forecast twists the age profile.
bool changes_sign(const std::vector<double>& pattern);

// Passes of a 1-2-1 average, which keep the sum.
std::vector<double> smoothed(std::vector<double> pattern, int passes);

// b*(x) - b(x) by [replicate][age], from refits with whole years of residuals drawn with replacement.
Grid bootstrap_pattern_errors(const RankOne& fit, uint32_t seed, int stream);

}  // namespace hearthcast

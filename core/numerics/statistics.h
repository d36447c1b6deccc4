#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "core/numerics/pairs.h"

namespace hearthcast {

// The 90% quantile of the standard normal distribution.
inline constexpr double kNormal90 = 1.2815515655446004;

double sum(std::span<const double> values);
// Zero for no values.
double mean(std::span<const double> values);
// kNone for no values.
double median(std::vector<double> values);
// Of one to a few dozen pairs, which are left sorted. No branch depends on them.
Doubles median_of_few(std::span<Doubles> values);

// Of `count` values, linear between order statistics, as R's and NumPy's default. `ranked(0)` is the least.
double quantile_of(int count, double probability, auto ranked) {
  const double place = probability * (count - 1);
  const auto below = static_cast<int>(place);
  const double low = ranked(below);
  return low + (place - below) * (ranked(std::min(below + 1, count - 1)) - low);
}

// The next two skip places that hold kNone.
// Zero where no value is left.
double root_mean_square(std::span<const double> values);
// The correlation of two series of residuals, about zero. kNone where either is all zero.
double residual_correlation(std::span<const double> first, std::span<const double> second);

// The chance that a chi-square variable exceeds `value`, for an even number of degrees of freedom.
double chi_square_tail(double value, int even_degrees);

// Straight lines through the points (x ascending), level beyond the first and the last.
double interpolate(std::span<const int> x, std::span<const double> y, double at);

}  // namespace hearthcast

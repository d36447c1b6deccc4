#pragma once

#include <span>
#include <vector>

#include "core/shares/fractions.h"

namespace hearthcast {

// A random walk with drift. A step of g years has mean g * drift and variance g * innovation_sd^2.
struct RandomWalk {
  double drift = 0;
  double innovation_sd = 0;  // Divisor n - 1; zero for a single step.
  double drift_sd = 0;       // The standard error of the drift.
  // By year, scaled to a step of one year; kNone for the first year and at breaks.
  std::vector<double> residuals;
};

RandomWalk fit_random_walk(std::span<const double> values, const std::vector<Step>& steps);

int years_covered(const std::vector<Step>& steps);

}  // namespace hearthcast

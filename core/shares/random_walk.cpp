#include "core/shares/random_walk.h"

#include <cmath>

namespace hearthcast {

RandomWalk fit_random_walk(std::span<const double> values, const std::vector<Step>& steps) {
  RandomWalk walk;
  const int years = years_covered(steps);
  for (const Step& step : steps) walk.drift += (values[step.to] - values[step.to - 1]) / years;
  walk.residuals.assign(values.size(), kNone);
  double squares = 0;
  for (const Step& step : steps) {
    const double residual =
        (values[step.to] - values[step.to - 1] - step.years * walk.drift) / std::sqrt(step.years);
    walk.residuals[step.to] = residual;
    squares += residual * residual;
  }
  if (steps.size() > 1) {
    walk.innovation_sd = std::sqrt(squares / (size_of(steps) - 1));
    walk.drift_sd = walk.innovation_sd / std::sqrt(years);
  }
  return walk;
}

int years_covered(const std::vector<Step>& steps) {
  int years = 0;
  for (const Step& step : steps) years += step.years;
  return years;
}

}  // namespace hearthcast

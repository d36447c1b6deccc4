#include "core/shares/models/time_index.h"

#include <algorithm>
#include <cmath>

#include "core/numerics/linear_algebra.h"
#include "core/shares/random_walk.h"

namespace hearthcast {

IndexForecast forecast_random_walk(std::span<const double> index, const std::vector<Step>& steps,
                                   int horizon) {
  const RandomWalk walk = fit_random_walk(index, steps);
  IndexForecast forecast{walk.drift,         walk.drift_sd,  1,  0, walk.innovation_sd,
                         size_of(steps) - 1, walk.residuals, {}, {}};
  for (int h = 0; h <= horizon; ++h) {
    forecast.path.push_back(index.back() + h * walk.drift);
    forecast.parameter_sd.push_back(h * walk.drift_sd);
  }
  return forecast;
}

std::optional<IndexForecast> forecast_autoregression(std::span<const double> index,
                                                     const std::vector<Step>& steps, int horizon) {
  std::vector<int> ends;
  for (const Step& step : steps) {
    if (step.years == 1) ends.push_back(step.to);
  }
  if (ends.size() < 3) {
    refuse("An AR(1) index needs at least 3 steps of one year, but the fitting period has ", ends.size(),
           ". Use a random walk for the index.");
  }
  Grid design(size_of(ends), 2, 1.0);
  std::vector<double> later(ends.size());
  for (int i = 0; i < design.rows; ++i) {
    design(i, 1) = index[ends[i] - 1];
    later[i] = index[ends[i]];
  }
  const LeastSquares line = least_squares(design, later);
  const Grid& covariance = line.covariance;
  if (!(std::abs(line.coefficients[1]) < 1)) return std::nullopt;

  IndexForecast forecast{line.coefficients[0],
                         std::sqrt(covariance(0, 0)),
                         line.coefficients[1],
                         std::sqrt(covariance(1, 1)),
                         line.residual_sd,
                         line.degrees_of_freedom,
                         std::vector<double>(index.size(), kNone),
                         {index.back()},
                         {0.0}};
  for (int i = 0; i < design.rows; ++i) forecast.residuals[ends[i]] = line.residuals[i];
  // The delta method: the path's derivatives by drift and by persistence follow the same recursion.
  double by_drift = 0;
  double by_persistence = 0;
  for (int h = 1; h <= horizon; ++h) {
    by_drift = 1 + forecast.persistence * by_drift;
    by_persistence = forecast.path.back() + forecast.persistence * by_persistence;
    forecast.path.push_back(forecast.drift + forecast.persistence * forecast.path.back());
    const double variance = by_drift * by_drift * covariance(0, 0) +
                            2 * by_drift * by_persistence * covariance(0, 1) +
                            by_persistence * by_persistence * covariance(1, 1);
    forecast.parameter_sd.push_back(std::sqrt(std::max(0.0, variance)));
  }
  return forecast;
}

std::vector<double> total_sd(const IndexForecast& forecast) {
  std::vector<double> sd;
  double innovations = 0;
  for (const double parameters : forecast.parameter_sd) {
    sd.push_back(std::sqrt(innovations + parameters * parameters));
    innovations = forecast.persistence * forecast.persistence * innovations +
                  forecast.innovation_sd * forecast.innovation_sd;
  }
  return sd;
}

}  // namespace hearthcast

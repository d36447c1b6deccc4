// Time series models for the index k(t) of a Lee-Carter fit (Keilman 2016, eq. 4).
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/shares/fractions.h"

namespace hearthcast {

// k(t + 1) = drift + persistence * k(t) + an innovation.
struct IndexForecast {
  double drift = 0;
  double drift_sd = 0;
  double persistence = 1;
  double persistence_sd = 0;
  double innovation_sd = 0;
  int degrees_of_freedom = 0;
  std::vector<double> residuals;     // By year; kNone where there is none.
  std::vector<double> path;          // By years ahead, from 0.
  std::vector<double> parameter_sd;  // The part of the path's error that comes from the estimates.
};

IndexForecast forecast_random_walk(std::span<const double> index, const std::vector<Step>& steps,
                                   int horizon);

// By least squares on the one-year steps, of which there must be three. Nothing where the estimate of the
// persistence is not inside (-1, 1), as such a path would explode.
std::optional<IndexForecast> forecast_autoregression(std::span<const double> index,
                                                     const std::vector<Step>& steps, int horizon);

// The standard deviation of the whole error of the path, by years ahead.
std::vector<double> total_sd(const IndexForecast& forecast);

}  // namespace hearthcast

// Back-tests: a forecast from an earlier year, scored against the rest of the table.
#pragma once

#include <vector>

#include "core/scoring/past_forecast.h"
#include "core/scoring/score.h"

namespace hearthcast {

struct BacktestOptions {
  std::vector<int> horizons{1, 5, 10, 15};
  int paths = 500;
  BacktestPopulation population = BacktestPopulation::kObserved;
  // Leaves out the cells, which take most of the time.
  bool totals_only = false;
};

// Scores the forecast from `request.fit_to`, the origin, at each horizon whose year the table has.
// `request.to` is not used. pool_scores() joins the origins.
std::vector<Score> score_origin(Request request, const BacktestOptions& options);

}  // namespace hearthcast

// A forecast as it could have been made in an earlier year.
#pragma once

#include <vector>

#include "core/simulation/forecast.h"
#include "core/summaries/summary.h"

namespace hearthcast {

// kObserved gives the forecast the population by sex and age that came about, so that it is judged on its
// shares alone. kTrend forecasts the population too.
enum class BacktestPopulation { kObserved, kTrend };

// The request as it stood at its jump-off: every table is cut off there, and assumptions about later years
// are dropped. A supplied path cannot be cut off, and is refused.
Request known_at_jump_off(Request request);

// Fitted on known_at_jump_off(request) alone.
Forecast past_forecast(const Request& request, BacktestPopulation population);

// That forecast of one series, by years ahead from 1.
std::vector<Summary> past_fan(const Request& request, BacktestPopulation population, const Series& series,
                              int paths, const std::vector<double>& probabilities);

}  // namespace hearthcast

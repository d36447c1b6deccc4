#include "core/scoring/backtest.h"

#include <algorithm>
#include <cmath>

#include "core/numerics/statistics.h"
#include "core/scoring/scored_series.h"
#include "core/scoring/scoring_rules.h"

namespace hearthcast {
namespace {

// Intervals are scored on cells with at least this many persons observed or, in a place too small for
// that, with at least this part of the scored population.
constexpr double kLeastPersons = 1000;
constexpr double kLeastPart = 0.004;
constexpr int kMostPaths = 10000;

// One year of one forecast, by series.
struct Comparison {
  std::vector<double> observed;
  std::vector<double> point;
  std::vector<std::span<float>> samples;

  std::span<const float> sorted_sample(int series) const {
    std::sort(samples[series].begin(), samples[series].end());
    return samples[series];
  }
};

void score_cells(const Comparison& year, int cells, Score& score) {
  const double population = sum(std::span(year.observed).first(cells));
  std::array<int, kCoverageLevels.size()> inside{};
  double interval_scores = 0;
  double ranked_scores = 0;
  for (int cell = 0; cell < cells; ++cell) {
    const double observed = year.observed[cell];
    score.misplaced += std::abs(year.point[cell] - observed) / 2 / population;
    if (observed < std::min(kLeastPersons, kLeastPart * population)) continue;
    ++score.cells;
    const std::span<const float> sample = year.sorted_sample(cell);
    for (size_t level = 0; level < inside.size(); ++level) {
      inside[level] += central_interval(sample, kCoverageLevels[level]).holds(observed) ? 1 : 0;
    }
    interval_scores += interval_score(central_interval(sample, kScoredLevel), kScoredLevel, observed);
    ranked_scores += crps(sample, observed);
  }
  const auto by_cell = [&](double total) { return score.cells > 0 ? total / score.cells : kNone; };
  for (size_t level = 0; level < inside.size(); ++level) {
    score.coverage.push_back({kCoverageLevels[level], by_cell(inside[level])});
  }
  score.interval_score = by_cell(interval_scores);
  score.crps = by_cell(ranked_scores);
}

void score_households(const Comparison& year, const ScoredSeries& scored, Score& score) {
  for (int type = 0; type < size_of(scored.household_types); ++type) {
    const int series = scored.cells + type;
    const double observed = year.observed[series];
    if (observed == 0) continue;
    const double error = year.point[series] / observed - 1;
    const bool inside = central_interval(year.sorted_sample(series), kScoredLevel).holds(observed);
    score.households.push_back({scored.household_types[type], 1, std::abs(error), error, inside ? 1.0 : 0.0});
  }
}

std::vector<int> observed_horizons(const Request& request, const BacktestOptions& options) {
  for (const int horizon : options.horizons)
    check_between("A horizon of a back-test", horizon, 1, kLongestHorizon);
  std::vector<int> horizons;
  for (const int year : request.table.years) {
    const int horizon = year - request.fit_to;
    if (std::count(options.horizons.begin(), options.horizons.end(), horizon) > 0)
      horizons.push_back(horizon);
  }
  return horizons;
}

}  // namespace

std::vector<Score> score_origin(Request request, const BacktestOptions& options) {
  check_between("The number of paths of a back-test", options.paths, 1, kMostPaths);
  const Table outcomes = classified_table(request);
  const std::vector<int> horizons = observed_horizons(request, options);
  if (horizons.empty()) return {};
  request.to = request.fit_to + horizons.back();
  Forecast forecast = past_forecast(request, options.population);
  const ScoredSeries scored = scored_series(request.positions, outcomes.ages, request.min_age);
  const SeriesSet series = forecast.resolve(scored.series);
  const Grid observed = observe_series(outcomes, series);
  const std::vector<float> point = forecast.simulate(series, 0, 1, kNoErrors);
  std::vector<float> paths = forecast.simulate(series, 0, options.paths);

  std::vector<Score> scores;
  for (const int horizon : horizons) {
    const int year = request.fit_to + horizon;
    const auto column =
        std::lower_bound(outcomes.years.begin(), outcomes.years.end(), year) - outcomes.years.begin();
    Comparison comparison{observed.column(static_cast<int>(column)), {}, {}};
    if (sum(std::span(comparison.observed).first(scored.cells)) == 0) {
      refuse("The table has nobody aged ", request.min_age, " or more in ", year,
             " to score a forecast against.");
    }
    for (int s = 0; s < series.size(); ++s) {
      const size_t index = static_cast<size_t>(s) * forecast.horizon() + horizon - 1;
      comparison.point.push_back(point[index]);
      comparison.samples.push_back(std::span(paths).subspan(index * options.paths, options.paths));
    }
    Score& score = scores.emplace_back(Score{horizon, 1});
    score_cells(comparison, scored.cells, score);
    score_households(comparison, scored, score);
  }
  return scores;
}

}  // namespace hearthcast

#include "core/scoring/backtest.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "core/scoring/scored_series.h"
#include "tests/core/support/surfaces.h"

namespace hearthcast::tests {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

constexpr int kOrigin = 2010;

Request from_origin(const std::string& model) {
  Request request = steady_exampleland(model, 1);
  request.fit_to = kOrigin;
  request.to = kOrigin + 10;
  request.households.coherent = true;
  return request;
}

// Moves everybody to the next position, which leaves the population as it was unless it is also grown.
void rewrite_the_future(Table& table, double growth) {
  const Table truth = table;
  const int positions = size_of(table.positions);
  for (int year = kOrigin + 1 - table.years.front(); year < size_of(table.years); ++year) {
    for (int cell = 0; cell < table.cell_count(); ++cell) {
      for (int p = 0; p < positions; ++p)
        table.at(year, cell, (p + 1) % positions) = growth * truth.at(year, cell, p);
    }
  }
}

std::vector<float> paths_of(const Request& request, BacktestPopulation population) {
  Forecast forecast = past_forecast(request, population);
  return forecast.simulate(
      forecast.resolve(scored_series(request.positions, forecast.table().ages, 15).series), 0, 4);
}

TEST(Backtest, NothingAfterTheOriginReachesTheForecast) {
  for (const char* model : {"cohort", "constant", "rwd", "brass", "lee-carter", "product-ratio"}) {
    for (const BacktestPopulation population : {BacktestPopulation::kObserved, BacktestPopulation::kTrend}) {
      Request rewritten = from_origin(model);
      rewrite_the_future(rewritten.table, population == BacktestPopulation::kTrend ? 2 : 1);
      rewritten.breaks = {kOrigin + 1};
      EXPECT_EQ(paths_of(rewritten, population), paths_of(from_origin(model), population)) << model;
    }
  }
}

TEST(Backtest, NorDoesItThroughAPoolADonorOrPlannedPlaces) {
  Request request = from_origin("brass");
  request.model.pool = {{"a neighbour", request.table}};
  request.errors.donor = request.model.pool[0];
  Request rewritten = request;
  rewrite_the_future(rewritten.model.pool[0].table, 2);
  rewritten.errors.donor = rewritten.model.pool[0];
  rewritten.households = {CoupleCount::kHalf, Institutions::kGiven, {2020}, {5}, true};
  EXPECT_EQ(paths_of(rewritten, BacktestPopulation::kTrend), paths_of(request, BacktestPopulation::kTrend));
}

TEST(Backtest, NorThroughTheMultistateModelsRatesOrTotals) {
  Request request = from_origin("multistate");
  request.errors.id = "rwd";
  Request rewritten = request;
  rewrite_the_future(rewritten.table, 2);
  rewritten.model.multistate.rates = {{.event = Event::kDeath, .value = 0.1},
                                      {.event = Event::kDeath, .value = 0.2, .year = kOrigin}};
  rewritten.model.multistate.totals = {{Event::kDeath, kOrigin + 5, 1e5}};
  EXPECT_EQ(paths_of(rewritten, BacktestPopulation::kTrend), paths_of(request, BacktestPopulation::kTrend));
}

TEST(Backtest, TheOriginItselfDoesReachIt) {
  Request changed = from_origin("cohort");
  changed.table.at(kOrigin - changed.table.years.front(), 50, 1) += 100;
  EXPECT_NE(paths_of(changed, BacktestPopulation::kObserved),
            paths_of(from_origin("cohort"), BacktestPopulation::kObserved));
}

TEST(Backtest, ScoresConstantSharesAgainstAKnownChange) {
  // Heads go from 50% to 60% of every age group, while the population doubles.
  const auto heads = [](int year, double /*age*/) { return year == 2000 ? 0.0 : std::log(1.5); };
  Request request = two_position_request(two_positions({2000, 2007}, 5, heads, 1e6), 1, "constant");
  for (size_t i = request.table.counts.size() / 2; i < request.table.counts.size(); ++i)
    request.table.counts[i] *= 2;
  request.positions[0].households_per_person = 1;
  request.errors.id = "none";
  request.fit_to = 2000;
  const std::vector<Score> scores = score_origin(request, {{1, 7, 10}, 4});
  ASSERT_EQ(scores.size(), 1);
  const Score& score = scores[0];
  EXPECT_EQ(score.horizon, 7);
  EXPECT_NEAR(score.misplaced, 0.1, 1e-6);
  EXPECT_NEAR(score.households[0].bias, 0.5 / 0.6 - 1, 1e-6);
  EXPECT_EQ(score.cells, 2 * 17 * 2);
  EXPECT_EQ(score.coverage.back().achieved, 0);
  EXPECT_NEAR(score.crps, 2e5, 1);
  EXPECT_NEAR(score.interval_score, 10 * 2e5, 10);
}

TEST(Backtest, FindsThePromisedCoverageWhereTheModelIsTrue) {
  // Every age is its own random walk with a yearly standard deviation of 0.05.
  const std::vector<int> years = sequence(1900, 2000);
  Grid walks(size_of(years), 96);
  RandomLanes stream({7, 0}, Component::kExampleland);
  std::vector<Floats> steps(walks.columns);
  for (int year = 1; year < walks.rows; ++year) {
    stream.fill_normal(steps);
    for (int age = 0; age < walks.columns; ++age)
      walks(year, age) = walks(year - 1, age) + 0.05 * steps[age][0];
  }
  const auto logit = [&](int year, double age) {
    return walks(year - 1900, std::min(static_cast<int>(age), 95));
  };
  Request request = two_position_request(two_positions(years, 5, logit, 1e6), 1, "constant");
  request.errors.id = "given";
  request.fractions[0] = {.age_correlation = 0, .sex_correlation = 0, .innovation_sd = 0.05};
  std::vector<Score> scores;
  for (request.fit_to = 1900; request.fit_to < 2000; ++request.fit_to)
    scores.push_back(score_origin(request, {{1}, 400})[0]);
  const Score pooled = pool_scores(scores)[0];
  // 1,700 independent outcomes give a standard error of at most 0.012.
  for (const Coverage& coverage : pooled.coverage) EXPECT_NEAR(coverage.achieved, coverage.promised, 0.036);
}

TEST(Backtest, ScoresSevenPositionsInFiveYearAges) {
  const Request request = from_origin("cohort");
  const ScoredSeries scored = scored_series(request.positions, request.table.ages, 15);
  EXPECT_EQ(scored.cells, 7 * 2 * 17);
  EXPECT_THAT(scored.household_types,
              testing::ElementsAre("", "one_person", "cohabiting", "married", "lone_parent", "other"));
}

TEST(Backtest, RefusesWhatCannotBeTested) {
  Request request = from_origin("brass");
  EXPECT_THAT([&] { score_origin(request, {{0}}); },
              ThrowsMessage<Refusal>(HasSubstr("horizon of a back-test is 0")));
  request.model.pool = {{"a latecomer", select_years(request.table, 2015, 2025)}};
  EXPECT_THAT([&] { score_origin(request, {}); },
              ThrowsMessage<Refusal>(HasSubstr("a latecomer starts in 2015")));
  request.fit_to = exampleland::kLastYear;
  EXPECT_THAT([&] { known_at_jump_off(request); },
              ThrowsMessage<Refusal>(HasSubstr("2025 is not such a year")));
}

}  // namespace
}  // namespace hearthcast::tests

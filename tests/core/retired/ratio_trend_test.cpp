#include "core/population/single_ages.h"
#include "core/retired/trend_fit.h"

#include "tests/core/support/requests.h"

namespace hearthcast::tests {
namespace {

// A stable population: survival 0.98 at every age and growth 1% a year. `shocks` multiply all cohorts.
Table stable(const std::vector<int>& years, const std::vector<double>& shocks = {}) {
  Table table = zero_table(years, sequence(0, 80), {"ALL"});
  const double decay = 0.98 / 1.01;
  double level = 1e6;
  for (int year = 0; year < size_of(years); ++year) {
    if (!shocks.empty()) level *= std::exp(shocks[year]);
    for (int cell = 0; cell < table.cell_count(); ++cell) {
      const int age = cell % 81;
      table.at(year, cell, 0) =
          level * std::pow(1.01, years[year] - 2000) * std::pow(decay, age) / (age == 80 ? 1 - decay : 1);
    }
  }
  return table;
}

Request ratio_request(const Table& table, int years_ahead) {
  Request request = request_for(table, {{"ALL"}}, "constant", years_ahead);
  request.population.edition = TrendEdition::kFormat1;
  return request;
}

std::vector<double> totals(const Table& table, int years_ahead, int paths, const Sources& sources = {}) {
  Forecast forecast(ratio_request(table, years_ahead));
  const std::vector<float> values =
      forecast.simulate(forecast.resolve({{{Unit::kPersons, {"ALL"}}}}), 0, paths, sources);
  return {values.end() - paths, values.end()};
}

TEST(RatioTrend, ContinuesAStablePopulation) {
  const double expected = sum(stable({2040}).counts);
  EXPECT_NEAR(totals(stable(sequence(2000, 2010)), 30, 1, kNoErrors)[0] / expected, 1, 1e-5);
  EXPECT_NEAR(totals(stable({1990, 2000, 2010}), 30, 1, kNoErrors)[0] / expected, 1, 1e-5);
  EXPECT_NEAR(
      totals(regroup_ages(stable(sequence(2000, 2010)), sequence(0, 80, 5), ""), 30, 1, kNoErrors)[0] /
          expected,
      1, 1e-5);
}

TEST(RatioTrend, ItsErrorsHaveTheirClosedForm) {
  Noise noise(2);
  std::vector<double> shocks{0};
  while (shocks.size() < 31) shocks.push_back(0.6 * shocks.back() + 0.004 * noise());
  const Table table = stable(sequence(2000, 2030), shocks);
  const TrendFit fit = fit_trend(table);
  const double rho = fit.cohorts.persistence;
  EXPECT_NEAR(rho, 0.6, 0.3);
  // Each year adds an AR(1) value that starts from zero, and the same error in the level.
  double sum_variance = 100 * variance_of_mean(rho, 10);
  for (int left = 1; left <= 10; ++left)
    sum_variance += (1 - rho * rho) * std::pow((1 - std::pow(rho, left)) / (1 - rho), 2);
  std::vector<double> logs = totals(table, 10, 20000);
  for (double& total : logs) total = std::log(total);
  const double yearly = variance({shocks.begin() + 1, shocks.end()}) * 30 / 29;
  EXPECT_NEAR(variance(logs) / (yearly * sum_variance), 1, kVarianceTolerance);
  EXPECT_NEAR(variance_of_mean(0.5, 2), 0.75, 1e-15);
}

TEST(RatioTrend, SaysWhatAShortTableCannotGive) {
  EXPECT_REFUSAL(fit_trend(stable({2000})), "needs at least 2 observed years");
  const Forecast two_years(ratio_request(stable({2000, 2010}), 5));
  EXPECT_THAT(two_years.notices(), ::testing::Contains(::testing::HasSubstr("no uncertainty")));
}

TEST(Graduation, KeepsEveryGroupAndIsNeverNegative) {
  Noise noise(4);
  const std::vector ages{15, 20, 25, 35, 36, 50, 65};
  for (int trial = 0; trial < 200; ++trial) {
    std::vector<double> counts(ages.size());
    for (double& count : counts) count = noise.uniform() < 0.2 ? 0 : std::exp(3 * noise());
    const std::vector<double> single = graduate(ages, counts);
    for (size_t group = 0; group + 1 < ages.size(); ++group) {
      EXPECT_NEAR(sum(std::span(single).subspan(ages[group], ages[group + 1] - ages[group])), counts[group],
                  1e-9 * counts[group]);
    }
    EXPECT_THAT(single, ::testing::Each(::testing::Ge(0)));
  }
}

}  // namespace
}  // namespace hearthcast::tests

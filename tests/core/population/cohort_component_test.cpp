#include "core/population/projection.h"
#include "core/population/sensitivity.h"
#include "tests/core/population/synthetic_rates.h"

namespace hearthcast::population_tests {
namespace {

using testing::Contains;
using testing::HasSubstr;

constexpr double kZ = 1.2815515655;

TEST(CohortComponent, KeepsTheBooksOnEveryPath) {
  PopulationOptions options = with_bounds();
  // The second run empties whole ages, so that fewer can leave than the rates ask for.
  for (const double shift : {0.0, -250000.0}) {
    options.shifts.net_migration = shift;
    const PopulationReport report = run(options, 200);
    for (int year = 0; year < 30; ++year) {
      for (int path = 0; path < 200; ++path) {
        const double change =
            report.births(year, path) - report.deaths(year, path) + report.net_migration(year, path);
        ASSERT_NEAR(report.population(year + 1, path), report.population(year, path) + change,
                    2e-7 * report.population(year, path));
      }
    }
  }
}

TEST(CohortComponent, FindsExamplelandsTrueFuture) {
  const PopulationReport point = run({"exampleland"}, 0, register_table(), 10);
  EXPECT_NEAR(point.population(10, 0) / last_total(exampleland::generate(exampleland::kSeed, 2035)), 1, 0.01);
  EXPECT_THAT(point.notices, testing::IsEmpty());
}

TEST(CohortComponent, HasTheWidthsOfItsBounds) {
  const PopulationReport report = run(with_bounds(), 4000);
  EXPECT_NEAR(last_sd(report.total_fertility) * kZ / (0.05 * std::sqrt(30)), 1, 0.06);
  EXPECT_NEAR(last_sd(report.male_life_expectancy) * kZ / (0.4 * std::sqrt(30)), 1, 0.06);
  EXPECT_NEAR(last_sd(report.female_life_expectancy) * kZ / (0.3 * std::sqrt(30)), 1, 0.06);
  EXPECT_NEAR(last_sd(report.net_migration) * kZ / 15000, 1, 0.06);
  EXPECT_NEAR(last_sd(report.population) * kZ / mean(report.population.row(30)) / 0.06, 1, 0.06);
}

TEST(CohortComponent, SensitivityIsTheDerivativeOfTheForecast) {
  PopulationOptions options = with_bounds();
  const Sensitivity total = sensitivity_of_total(fit_projection(register_table(), options, 30), 30);
  const double base = run(options, 0).population(30, 0);
  EXPECT_NEAR(total.population / base, 1, 1e-5);
  options.shifts = {0, 0, 1000, 1};
  EXPECT_NEAR((run(options, 0).population(30, 0) - base) / (1000 * sum(total.migration.values)), 1, 0.002);
  options.shifts = {0.01 * options.rates.total_fertility.values[0], 0, 0, 1};
  EXPECT_NEAR((run(options, 0).population(30, 0) - base) / (0.01 * sum(total.fertility.values)), 1, 0.005);
}

TEST(CohortComponent, ShiftsMoveTheirIndicators) {
  PopulationOptions options{"exampleland"};
  const PopulationReport base = run(options, 0);
  options.shifts = {0.3, -2, 5000, 10};
  const PopulationReport moved = run(options, 0);
  for (const auto& [year, part] : {std::pair{4, 0.5}, std::pair{20, 1.0}}) {
    EXPECT_NEAR(moved.total_fertility(year, 0) - base.total_fertility(year, 0), 0.3 * part, 1e-5);
    EXPECT_NEAR(moved.male_life_expectancy(year, 0) - base.male_life_expectancy(year, 0), -2 * part, 1e-3);
    EXPECT_NEAR(moved.net_migration(year, 0) - base.net_migration(year, 0), 5000 * part, 0.1);
  }
}

TEST(CohortComponent, SwitchingASourceOffLeavesTheOthers) {
  PopulationOptions options = with_bounds();
  const PopulationReport all = run(options, 8);
  options.uncertainty.fertility = 0;
  const PopulationReport rest = run(options, 8);
  EXPECT_EQ(last_sd(rest.total_fertility), 0);
  EXPECT_EQ(rest.male_life_expectancy.values, all.male_life_expectancy.values);
  options.uncertainty = {0, 0, 0};
  EXPECT_EQ(run(options, 8).population.column(5), run(options, 0).population.values);
}

TEST(CohortComponent, MorePathsAndYearsKeepTheEarlierOnes) {
  const PopulationReport few = run(with_bounds(), 6, register_table(), 10);
  EXPECT_EQ(few.population(10, 5), run(with_bounds(), 40, register_table(), 50).population(10, 5));
}

TEST(CohortComponent, StartsFromAnyTableWithoutAStep) {
  const PopulationReport full = run({"exampleland"}, 0);
  for (const int first : {0, 15}) {
    std::vector<int> ages;
    for (int age = first; age <= 75; age += 5) ages.push_back(age);
    const Table table = regroup_ages(register_table(), ages, "The table");
    const PopulationOptions options{"exampleland"};
    const auto model = make_population({table, options, 30});
    model->start({}, false);
    double persons = 0;
    for (int cell = 0; cell < size_of(model->persons()); ++cell)
      persons += cell % exampleland::kAges >= first ? model->persons()[cell][0] : 0;
    EXPECT_NEAR(persons / last_total(table), 1, 1e-6);
    const PopulationReport coarse = run(options, 0, table);
    EXPECT_NEAR(coarse.population(30, 0) / full.population(30, 0), 1, 0.02);
    EXPECT_NEAR(coarse.deaths(0, 0) / full.deaths(0, 0), 1, 0.05);
  }
}

TEST(CohortComponent, ScalesMigrationToARegion) {
  Table region = register_table();
  for (double& count : region.counts) count /= 100;
  const PopulationReport small = run(with_bounds(), 4, region);
  EXPECT_NEAR(100 * small.population(30, 2) / run(with_bounds(), 4).population(30, 2), 1, 1e-4);
  EXPECT_THAT(small.notices, Contains(HasSubstr("1% of the population")));
}

TEST(CohortComponent, HoldsTheLastRatesAndSaysSo) {
  PopulationOptions options = with_bounds();
  options.rates.total_fertility.values = {1.5, 1.9};
  const PopulationReport report = run(options, 0);
  EXPECT_NEAR(report.total_fertility(29, 0), 1.9, 1e-5);
  EXPECT_THAT(report.notices, Contains(HasSubstr("end in 2026")));
}

TEST(CohortComponent, RefusesBadInput) {
  expect_refusal({"cohort-component"}, "needs vital rates");
  expect_refusal(with_bounds(), "start in 2025, after the jump-off in 2000",
                 select_years(register_table(), 1995, 2000));
  expect_refusal(with_bounds(), "has 65 to 85+", regroup_ages(register_table(), {65, 75, 85}, "The table"));
  PopulationOptions options = with_bounds();
  options.rates.migration_bounds = {};
  expect_refusal(options, "lack the published bounds");
  options.rates.death_rates.values[3] = kNone;
  expect_refusal(options, "mortality at age 3 in the period from 2015");
}

}  // namespace
}  // namespace hearthcast::population_tests

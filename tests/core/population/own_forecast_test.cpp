#include "tests/core/population/synthetic_rates.h"

namespace hearthcast::population_tests {
namespace {

// Exampleland's true future in every fifth year, in five-year groups to 85+, times `factor`.
Table future(double factor = 1) {
  static const Table kTruth = exampleland::generate(exampleland::kSeed, 2055);
  std::vector<int> ages;
  for (int age = 0; age <= 85; age += 5) ages.push_back(age);
  Table result{{}, ages, kTruth.positions, {}};
  for (int year = 2025; year <= 2055; year += 5) {
    result.years.push_back(year);
    for (const double count : regroup_ages(select_years(kTruth, year, year), ages, "The truth").counts)
      result.counts.push_back(factor * count);
  }
  return result;
}

PopulationOptions own(const std::string& id, const std::vector<Table>& paths,
                      PopulationOptions options = {}) {
  options.id = id;
  options.paths = paths;
  return options;
}

TEST(OfficialPopulation, IsThePointForecastWithOurErrorsAroundIt) {
  const Table one_year = select_years(register_table(), 2025, 2025);
  for (const auto& [base, table] :
       {std::pair{with_bounds(), register_table()}, std::pair{PopulationOptions{}, register_table()},
        std::pair{PopulationOptions{}, one_year}}) {
    const PopulationOptions options = own("official", {future()}, base);
    EXPECT_NEAR(run(options, 0, table).population(30, 0) / last_total(future()), 1, 1e-6);
    const Grid paths = run(options, 400, table).population;
    EXPECT_NEAR(median({paths.row(30).begin(), paths.row(30).end()}) / last_total(future()), 1, 0.01);
    EXPECT_GT(last_sd(paths) / last_total(future()), 0.005);
  }
}

TEST(OfficialPopulation, MayEndBetweenItsYears) {
  const PopulationOptions options = own("official", {future()});
  EXPECT_EQ(run(options, 0, register_table(), 12).population(12, 0), run(options, 0).population(12, 0));
}

TEST(OfficialPopulation, WarnsOfAStepAndRefusesAShortPath) {
  EXPECT_THAT(run(own("official", {future(1.05)}), 0).notices,
              testing::Contains(testing::HasSubstr("differs by 5%")));
  expect_refusal(own("official", {select_years(future(), 2025, 2040)}), "ends in 2040");
  expect_refusal(own("official", {}), "must be one table");
}

TEST(OwnPaths, AreUsedInTurnAndAveragedForThePoint) {
  const std::vector<double> factors{0.9, 1.0, 1.4};
  const PopulationOptions options = own("paths", {future(0.9), future(), future(1.4)});
  const Grid paths = run(options, 7).population;
  for (int path = 0; path < 7; ++path) {
    EXPECT_NEAR(paths(0, path) / last_total(register_table()), 1, 1e-6);
    EXPECT_NEAR(paths(30, path) / last_total(future()), factors[path % 3], 1e-6);
    EXPECT_NEAR(paths(26, path) / (0.8 * paths(25, path) + 0.2 * paths(30, path)), 1, 1e-6);
  }
  EXPECT_NEAR(run(options, 0).population(30, 0) / last_total(future()), 1.1, 1e-6);
}

TEST(OwnPaths, MustHaveOneShape) {
  expect_refusal(own("paths", {future(), select_years(future(), 2030, 2055)}),
                 "Population path 2 has other years");
}

}  // namespace
}  // namespace hearthcast::population_tests

// Synthetic inputs for the tests of population forecasts.
#pragma once

#include <gmock/gmock.h>

#include <cmath>

#include "core/data/exampleland.h"
#include "core/numerics/statistics.h"
#include "core/population/exampleland_population.h"
#include "core/population/population_report.h"

namespace hearthcast::population_tests {

inline const Table& register_table() {
  static const Table kTable = exampleland::generate();
  return kTable;
}

inline double last_total(const Table& table) {
  return sum(select_years(table, table.years.back(), table.years.back()).counts);
}

// Exampleland's rates, with made-up bounds.
inline PopulationOptions with_bounds() {
  PopulationOptions options{"cohort-component", exampleland::population_rates(register_table())};
  PopulationRates& rates = options.rates;
  const auto add = [](PublishedBounds& bounds, double middle, double half_width) {
    bounds.lower.push_back(middle - half_width);
    bounds.upper.push_back(middle + half_width);
  };
  for (int year = 1; year <= 30; ++year) {
    add(rates.fertility_bounds, rates.total_fertility.values[0], 0.05 * std::sqrt(year));
    add(rates.male_life_expectancy_bounds, 80, 0.4 * std::sqrt(year));
    add(rates.female_life_expectancy_bounds, 84, 0.3 * std::sqrt(year));
    add(rates.migration_bounds, 10000, 15000);
    add(rates.population_bounds, rates.population.values[0], rates.population.values[0] * 0.002 * year);
  }
  return options;
}

inline PopulationReport run(const PopulationOptions& options, int paths,
                            const Table& table = register_table(), int horizon = 30) {
  return report_population({table, options, horizon}, paths, 7);
}

inline double last_sd(const Grid& grid) {
  std::vector<double> values(grid.row(grid.rows - 1).begin(), grid.row(grid.rows - 1).end());
  const double centre = mean(values);
  for (double& value : values) value -= centre;
  return root_mean_square(values);
}

inline void expect_refusal(const PopulationOptions& options, const std::string& words,
                           const Table& table = register_table()) {
  EXPECT_THAT([&] { run(options, 0, table); }, testing::ThrowsMessage<Refusal>(testing::HasSubstr(words)));
}

}  // namespace hearthcast::population_tests

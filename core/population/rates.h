// A country's vital rates as a publisher gives them: yearly summary measures, and age schedules for
// periods of several years.
#pragma once

#include <string>
#include <vector>

#include "core/numerics/checks.h"

namespace hearthcast {

struct YearlySeries {
  int first_year = 0;
  std::vector<double> values;

  bool empty() const { return values.empty(); }
  int last_year() const { return first_year + size_of(values) - 1; }
  // Level before the first year and after the last.
  double in(int year) const;
};

struct AgeSchedule {
  std::vector<int> periods;  // Their first years, ascending.
  int period_length = 5;
  std::vector<int> ages;       // Lower bounds, ascending. The last group is open.
  std::vector<double> values;  // [period][sex][age]; fertility has no axis of sex.

  // By [sex][age], on straight lines between the middles of the periods and level outside them.
  std::vector<double> in(int year) const;
};

// The bounds of an 80% prediction interval, from the first forecast year on.
struct PublishedBounds {
  std::vector<double> lower;
  std::vector<double> upper;
};

struct PopulationRates {
  std::string name;
  // The rates of earlier years are observed, and the bounds start in this year.
  int first_forecast_year = 0;
  YearlySeries population;  // At 1 January: it tells a region's size from the country's.
  YearlySeries total_fertility;
  YearlySeries male_life_expectancy;  // Where empty, the death rates are used at their own level.
  YearlySeries female_life_expectancy;
  YearlySeries net_migration;  // Persons.
  YearlySeries boys_per_girl;
  AgeSchedule death_rates;
  AgeSchedule fertility;  // Each age group's part of total fertility, in any scale. The open group has none.
  AgeSchedule migration;  // Net migrants in the whole period, by age at migration.
  PublishedBounds fertility_bounds;
  PublishedBounds male_life_expectancy_bounds;
  PublishedBounds female_life_expectancy_bounds;
  PublishedBounds migration_bounds;
  PublishedBounds population_bounds;  // At 31 December.

  bool empty() const { return death_rates.values.empty(); }
};

// Refuses rates that are misshapen or impossible. The bounds may be absent.
void check_rates(const PopulationRates& rates);

}  // namespace hearthcast

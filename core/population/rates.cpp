#include "core/population/rates.h"

#include <algorithm>
#include <functional>

#include "core/data/table.h"

namespace hearthcast {
namespace {

constexpr double kMostPersons = 1e11;

void check_series(const YearlySeries& series, const std::string& name, double low, double high) {
  if (series.empty()) refuse(name, " is missing.");
  check_between(name + ": the first year", series.first_year, 1500, 2500);
  for (int i = 0; i < size_of(series.values); ++i) {
    if (series.values[i] >= low && series.values[i] <= high) continue;
    check_between(text(name, " in ", series.first_year + i), series.values[i], low, high);
  }
}

void check_axis(const std::vector<int>& axis, const std::string& name, int low, int high) {
  if (axis.empty() || !ascends(axis)) {
    refuse(name, " are missing, repeat or are out of order.");
  }
  for (const int value : axis) check_between(name + ": one", value, low, high);
}

void check_schedule(const AgeSchedule& schedule, const std::string& name, int sexes, double low,
                    double high) {
  check_axis(schedule.periods, name + ": the periods", 1500, 2500);
  check_axis(schedule.ages, name + ": the ages", 0, kOldestAge);
  check_between(name + ": the number of age groups", size_of(schedule.ages), 2, kOldestAge + 1);
  check_between(name + ": the length of a period", schedule.period_length, 1, 100);
  const int stride = sexes * size_of(schedule.ages);
  if (size_of(schedule.values) != stride * size_of(schedule.periods)) {
    refuse(name, " has ", schedule.values.size(), " values, but its axes call for ",
           stride * size_of(schedule.periods), ".");
  }
  for (int i = 0; i < size_of(schedule.values); ++i) {
    if (schedule.values[i] >= low && schedule.values[i] <= high) continue;
    check_between(text(name, " at age ", age_label(schedule.ages, i % size_of(schedule.ages)),
                       " in the period from ", schedule.periods[i / stride]),
                  schedule.values[i], low, high);
  }
}

void check_bounds(const PublishedBounds& bounds, const std::string& name, int first_year, double low) {
  if (bounds.lower.size() != bounds.upper.size()) {
    refuse(name, " has ", bounds.lower.size(), " lower and ", bounds.upper.size(), " upper bounds.");
  }
  for (int i = 0; i < size_of(bounds.lower); ++i) {
    if (bounds.lower[i] >= low && bounds.lower[i] <= bounds.upper[i] && bounds.upper[i] <= kMostPersons)
      continue;
    refuse(name, " has the impossible bounds ", bounds.lower[i], " to ", bounds.upper[i], " in ",
           first_year + i, ".");
  }
}

}  // namespace

double YearlySeries::in(int year) const {
  return values[std::clamp(year, first_year, last_year()) - first_year];
}

std::vector<double> AgeSchedule::in(int year) const {
  const int stride = size_of(values) / size_of(periods);
  const double start = year - (period_length - 1) / 2.0;  // Of a period that has `year` in its middle.
  int earlier = 0;
  while (earlier + 1 < size_of(periods) && periods[earlier + 1] <= start) ++earlier;
  const int later = std::min(earlier + 1, size_of(periods) - 1);
  const double weight = later == earlier
                            ? 0.0
                            : std::max(0.0, (start - periods[earlier]) / (periods[later] - periods[earlier]));
  std::vector<double> result(stride);
  for (int i = 0; i < stride; ++i)
    result[i] = (1 - weight) * values[earlier * stride + i] + weight * values[later * stride + i];
  return result;
}

void check_rates(const PopulationRates& rates) {
  const std::string of = "The rates of " + rates.name + ": ";
  check_between(of + "the first forecast year", rates.first_forecast_year, 1500, 2500);
  check_series(rates.population, of + "the population", 1, kMostPersons);
  check_series(rates.total_fertility, of + "total fertility", 0, 15);
  check_series(rates.net_migration, of + "net migration", -kMostPersons, kMostPersons);
  check_series(rates.boys_per_girl, of + "the sex ratio at birth", 0.5, 2);
  for (const YearlySeries* series : {&rates.male_life_expectancy, &rates.female_life_expectancy}) {
    if (!series->empty()) check_series(*series, of + "life expectancy", 1, 120);
  }
  check_schedule(rates.death_rates, of + "mortality", kSexes, 0, 100);
  check_schedule(rates.fertility, of + "fertility", 1, 0, kMostPersons);
  check_schedule(rates.migration, of + "migration", kSexes, -kMostPersons, kMostPersons);
  if (rates.death_rates.ages.front() != 0) refuse(of, "mortality must start at age 0.");
  check_between(of + "the open age of mortality", rates.death_rates.ages.back(), 60, kOldestAge);
  check_between(of + "the youngest age of fertility", rates.fertility.ages.front(), 10, 30);
  check_between(of + "the age at which fertility ends", rates.fertility.ages.back(), 30, 60);
  const int first = rates.first_forecast_year;
  check_bounds(rates.fertility_bounds, of + "total fertility", first, 1e-3);
  check_bounds(rates.male_life_expectancy_bounds, of + "men's life expectancy", first, 1);
  check_bounds(rates.female_life_expectancy_bounds, of + "women's life expectancy", first, 1);
  check_bounds(rates.migration_bounds, of + "net migration", first, -kMostPersons);
  check_bounds(rates.population_bounds, of + "the population", first, -kMostPersons);
}

}  // namespace hearthcast

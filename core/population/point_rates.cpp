#include "core/population/point_rates.h"

#include <algorithm>
#include <cmath>

#include "core/numerics/portable_math.h"
#include "core/numerics/statistics.h"
#include "core/population/life_table.h"
#include "core/population/single_ages.h"

namespace hearthcast {
namespace {

constexpr double kLowestDeathRate = 1e-7;
// The open group's death rate is about that of people two years past its lower bound.
constexpr int kYearsIntoOpenGroup = 2;

}  // namespace

RateGraduator::RateGraduator(const PopulationRates& rates, int open_age)
    : rates_(rates), ages_(open_age + 1), log_death_rates_(rates.death_rates) {
  for (double& rate : log_death_rates_.values) rate = portable::log(std::max(rate, kLowestDeathRate));
  std::vector<double> gross(kSexes * rates.migration.ages.size());
  for (size_t i = 0; i < rates.migration.values.size(); ++i)
    gross[i % gross.size()] += std::abs(rates.migration.values[i]);
  if (sum(gross) == 0) {
    // A country without recorded migration: any migrants are spread evenly over the ages below 40.
    const std::vector<int>& ages = rates.migration.ages;
    for (size_t i = 0; i < gross.size(); ++i)
      gross[i] = i % ages.size() == 0 || ages[i % ages.size()] < 40 ? 1 : 0;
  }
  profile_ = by_age_at_year_end(gross);
  const double total = sum(profile_);
  for (double& share : profile_) share /= total;
}

// Half of those who migrate at an age have their birthday before the year ends.
std::vector<double> RateGraduator::by_age_at_year_end(const std::vector<double>& by_group) const {
  const std::vector<int>& ages = rates_.migration.ages;
  std::vector<double> result(kSexes * ages_);
  for (int cell = 0; cell < size_of(by_group); ++cell) {
    const int group = cell % size_of(ages);
    const int base = cell / size_of(ages) * ages_;
    const int width = group + 1 < size_of(ages) ? ages[group + 1] - ages[group] : 1;
    for (int age = ages[group]; age < ages[group] + width; ++age) {
      for (const int at_end : {age, age + 1})
        result[base + std::min(at_end, ages_ - 1)] += by_group[cell] / (2 * width);
    }
  }
  return result;
}

// Log rates are joined by straight lines between the middles of the age groups.
std::vector<double> RateGraduator::death_rates(int year, double shift) const {
  const std::vector<int>& ages = log_death_rates_.ages;
  const int groups = size_of(ages);
  std::vector<int> middles;  // In half years.
  middles.reserve(groups);
  for (int g = 0; g < groups; ++g)
    middles.push_back(g + 1 < groups ? ages[g] + ages[g + 1] : 2 * (ages[g] + kYearsIntoOpenGroup));
  const std::vector<double> logs = log_death_rates_.in(year);
  std::vector<double> rates(kSexes * ages_);
  for (int sex = 0; sex < kSexes; ++sex) {
    const std::span<const double> of_sex = std::span(logs).subspan(sex * groups, groups);
    const std::span<double> single = std::span(rates).subspan(sex * ages_, ages_);
    for (int age = 0; age < ages_; ++age) {
      // Infant mortality is no guide to the next ages, so the line starts at the second group.
      single[age] = age < ages[1] ? of_sex.front()
                    : age >= ages.back()
                        ? of_sex.back()
                        : interpolate(std::span(middles).subspan(1), of_sex.subspan(1), 2 * age + 1);
    }
    portable::exp_each(single);
    const YearlySeries& published =
        sex == kMale ? rates_.male_life_expectancy : rates_.female_life_expectancy;
    const double target = (published.empty() ? life_expectancy(single) : published.in(year)) + shift;
    scale_to_life_expectancy(single, std::max(1.0, target));
  }
  return rates;
}

PointRates RateGraduator::in_year(int year, double size, const Shifts& shifts, double shifted) const {
  PointRates point;
  point.death_rates = death_rates(year, shifted * shifts.life_expectancy);
  for (int sex = 0; sex < kSexes; ++sex) {
    const std::vector<double> ratios =
        survival_ratios(std::span(point.death_rates).subspan(sex * ages_, ages_));
    point.survival.insert(point.survival.end(), ratios.begin(), ratios.end());
  }

  point.fertility = graduate(rates_.fertility.ages, rates_.fertility.in(year));
  point.fertility.back() = 0;
  point.fertility.resize(ages_);
  const double parts = sum(point.fertility);
  if (!(parts > 0)) refuse("The rates of ", rates_.name, " have no fertility at any age in ", year, ".");
  const double children = std::max(0.0, rates_.total_fertility.in(year) + shifted * shifts.total_fertility);
  for (double& rate : point.fertility) rate *= children / parts;
  point.share_of_boys = rates_.boys_per_girl.in(year) / (1 + rates_.boys_per_girl.in(year));

  point.migrants = by_age_at_year_end(rates_.migration.in(year));
  const bool scheduled = year >= rates_.migration.periods.front();
  for (double& migrants : point.migrants) migrants *= scheduled ? size / rates_.migration.period_length : 0.0;
  const double rest =
      size * rates_.net_migration.in(year) + shifted * shifts.net_migration - sum(point.migrants);
  for (size_t cell = 0; cell < profile_.size(); ++cell) point.migrants[cell] += rest * profile_[cell];
  return point;
}

}  // namespace hearthcast

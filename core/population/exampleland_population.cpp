#include "core/population/exampleland_population.h"

#include <algorithm>
#include <numeric>

#include "core/data/exampleland.h"
#include "core/numerics/portable_math.h"
#include "core/numerics/statistics.h"

namespace hearthcast::exampleland {
namespace {

constexpr int kLevelYears = 10;
constexpr int kYearsAhead = 110;
constexpr int kFirstMother = 15;
constexpr int kEndOfFertility = 51;

// By cell at the year's start, over all positions.
struct MeanRates {
  std::vector<double> deaths = std::vector<double>(kSexes * kAges);
  std::vector<double> births = std::vector<double>(kAges);
  std::vector<double> migrants = std::vector<double>(kSexes * kAges);
  double share_of_boys = 0;
};

// Over the kLevelYears before `end_year`, with the positions of the table's last year as weights.
MeanRates mean_rates(const Rates& truth, const Table& stocks, int end_year) {
  MeanRates result;
  const int last = size_of(stocks.years) - 1;
  for (int year = end_year - kLevelYears; year < end_year; ++year) {
    const YearRates rates = truth.in_year(year);
    result.share_of_boys = rates.share_of_boys;
    for (int cell = 0; cell < kSexes * kAges; ++cell) {
      const double persons = stocks.population(last, cell);
      for (int p = 0; p < kPositions; ++p) {
        const double weight =
            (persons > 0 ? stocks.at(last, cell, p) / persons : 1.0 / kPositions) / kLevelYears;
        result.deaths[cell] += weight * rates.deaths(cell, p) / (1 - rates.deaths(cell, p) / 2);
        if (cell >= kAges) result.births[cell - kAges] += weight * rates.births(cell - kAges, p);
        result.migrants[cell] += rates.migrants(cell, p) / kLevelYears;
      }
    }
  }
  return result;
}

// A year of age is lived by two cohorts.
double at_age(const std::vector<double>& by_cohort, int cell) {
  return cell % kAges == 0 ? by_cohort[cell] : (by_cohort[cell - 1] + by_cohort[cell]) / 2;
}

}  // namespace

PopulationRates population_rates(const Table& table) {
  const int jump_off = table.years.back();
  const bool own = table.positions == position_ids() && table.age_count() == kAges;
  const Table stocks =
      own ? select_years(table, jump_off, jump_off) : generate(kSeed, std::clamp(jump_off, kFirstYear, 2100));
  const Rates truth;
  const MeanRates recent = mean_rates(truth, stocks, jump_off);
  const double fall = sum(recent.deaths) / sum(mean_rates(truth, stocks, jump_off - kLevelYears).deaths);
  const auto level = [jump_off](double value) {
    return YearlySeries{jump_off, std::vector<double>(kYearsAhead, value)};
  };
  std::vector<int> ages(kAges);
  std::iota(ages.begin(), ages.end(), 0);

  PopulationRates rates;
  rates.name = "Exampleland";
  rates.first_forecast_year = jump_off;
  rates.population =
      level(std::max(1.0, sum(select_years(stocks, stocks.years.back(), stocks.years.back()).counts)));
  rates.total_fertility = level(sum(recent.births));
  rates.net_migration = level(sum(recent.migrants));
  rates.boys_per_girl = level(recent.share_of_boys / (1 - recent.share_of_boys));
  rates.migration = {{jump_off}, 1, ages, recent.migrants};
  rates.fertility = {{jump_off}, 1, {}, {}};
  for (int age = kFirstMother; age <= kEndOfFertility; ++age) {
    rates.fertility.ages.push_back(age);
    rates.fertility.values.push_back(at_age(recent.births, age));
  }
  rates.death_rates = {{jump_off - kLevelYears, jump_off - kLevelYears + kYearsAhead}, kLevelYears, ages, {}};
  for (const double factor : {1.0, portable::pow(fall, 1.0 * kYearsAhead / kLevelYears)}) {
    for (int cell = 0; cell < kSexes * kAges; ++cell) {
      const bool open = cell % kAges == kOpenAge;
      rates.death_rates.values.push_back(factor * (open ? recent.deaths[cell] : at_age(recent.deaths, cell)));
    }
  }
  return rates;
}

}  // namespace hearthcast::exampleland

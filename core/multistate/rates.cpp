#include "core/multistate/rates.h"

#include <algorithm>
#include <array>
#include <numeric>

#include "core/numerics/portable_math.h"
#include "core/numerics/statistics.h"
#include "core/population/single_ages.h"

namespace hearthcast {
namespace {

constexpr std::array kGrids{&TransitionRates::moves,      &TransitionRates::deaths,
                            &TransitionRates::emigration, &TransitionRates::births,
                            &TransitionRates::immigrants, &TransitionRates::gains};
// A trend changes a rate by at most this much in a year, on the log scale. Steeper ones are noise.
constexpr double kSteepestTrend = 0.1;
constexpr double kHighestProbability = 0.999;

}  // namespace

TransitionRates::TransitionRates(int rows, int positions)
    : moves(rows, positions * positions),
      deaths(rows, positions),
      emigration(deaths),
      births(deaths),
      immigrants(deaths),
      gains(deaths) {}

TransitionRates RateSeries::in_year(int year, int trend_years) const {
  const int later = static_cast<int>(std::upper_bound(years.begin(), years.end(), year) - years.begin());
  TransitionRates result = rates[std::max(0, later - 1)];
  if (later > 0 && later < size_of(years)) {
    const double weight = static_cast<double>(year - years[later - 1]) / (years[later] - years[later - 1]);
    for (const auto grid : kGrids) {
      std::vector<double>& values = (result.*grid).values;
      for (size_t i = 0; i < values.size(); ++i)
        values[i] += weight * ((rates[later].*grid).values[i] - values[i]);
    }
  }
  const int ahead = std::min(year - years.back(), trend_years);
  if (ahead <= 0 || years.size() < 2) return result;
  for (size_t i = 0; i < result.moves.values.size(); ++i) {
    double& rate = result.moves.values[i];
    const double first = rates.front().moves.values[i];
    if (rate == 0 || first == 0) continue;
    const double slope = portable::log(rate / first) / (years.back() - years.front());
    rate = std::min(rate * portable::exp(ahead * std::clamp(slope, -kSteepestTrend, kSteepestTrend)),
                    std::max(rate, kHighestRate));
  }
  return result;
}

TransitionRates as_rates(TransitionRates probabilities) {
  TransitionRates& all = probabilities;
  const int positions = all.positions();
  for (int row = 0; row < all.deaths.rows; ++row) {
    for (int from = 0; from < positions; ++from) {
      const std::span<double> moves = all.moves.row(row).subspan(from * positions, positions);
      const double leaving = sum(moves) + all.deaths(row, from) + all.emigration(row, from);
      if (leaving < 1e-12) continue;
      const double factor = -portable::log(1 - std::min(leaving, kHighestProbability)) / leaving;
      for (double& move : moves) move *= factor;
      all.deaths(row, from) *= factor;
      all.emigration(row, from) *= factor;
    }
  }
  return probabilities;
}

Grid rate_matrix(const TransitionRates& rates, int row, double years) {
  const int positions = rates.positions();
  Grid matrix(positions, positions);
  for (int i = 0; i < positions * positions; ++i) matrix.values[i] = years * rates.moves(row, i);
  for (int p = 0; p < positions; ++p)
    matrix(p, p) = -sum(matrix.row(p)) - years * (rates.deaths(row, p) + rates.emigration(row, p));
  return matrix;
}

Table on_single_ages(const Table& table) {
  const int first = table.ages.front();
  std::vector<int> ages(table.ages.back() - first + 1);
  std::iota(ages.begin(), ages.end(), first);
  if (ages == table.ages) return table;
  Table single = zero_table(table.years, ages, table.positions);
  std::vector<double> groups(table.age_count());
  for (int year = 0; year < size_of(table.years); ++year) {
    for (int sex = 0; sex < kSexes; ++sex) {
      for (int p = 0; p < size_of(table.positions); ++p) {
        for (int age = 0; age < table.age_count(); ++age)
          groups[age] = table.at(year, sex * table.age_count() + age, p);
        const std::vector<double> counts = graduate(table.ages, groups);
        for (int age = 0; age < size_of(ages); ++age)
          single.at(year, sex * size_of(ages) + age, p) = counts[first + age];
      }
    }
  }
  return single;
}

}  // namespace hearthcast

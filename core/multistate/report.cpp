#include <algorithm>

#include "core/multistate/multistate.h"
#include "core/multistate/projection.h"
#include "core/numerics/matrix_exponential.h"
#include "core/numerics/statistics.h"

namespace hearthcast {
namespace {

void add_curves(MultistateReport& report, const MultistateFit& fit, const TransitionRates& rates, int sex) {
  const int positions = rates.positions();
  const int ages = size_of(fit.ages);
  for (int move = 0; move < positions * positions; ++move) {
    RateCurve curve{report.positions[move / positions], report.positions[move % positions], sex, {}};
    for (int cell = sex * ages; cell < (sex + 1) * ages; ++cell) {
      const bool at_risk = fit.series.moves_given || fit.jump_off(cell, move / positions) >= 1;
      curve.rates.push_back(at_risk ? rates.moves(cell, move) : kNone);
    }
    if (std::any_of(curve.rates.begin(), curve.rates.end(), [](double rate) { return rate > 0; }))
      report.moves.push_back(curve);
  }
}

// Follows one newborn without migration, to the oldest age. A year of age is lived by those who had that
// age on 1 January and by those who were a year younger, so it has the mean of their rates.
void add_life_table(MultistateReport& report, const MultistateFit& fit, const TransitionRates& rates,
                    int sex) {
  const int ages = size_of(fit.ages);
  std::vector<double> alive = fit.first_shares(sex);
  const std::span<double> lived = report.lifetime_shares.row(sex);
  for (int age = 0; age <= kOldestAge - fit.ages.front(); ++age) {
    const int cell = sex * ages + std::min(age, ages - 1);
    const int younger = sex * ages + std::clamp(age - 1, 0, ages - 1);
    Grid matrix = rate_matrix(rates, cell, 0.5);
    const Grid earlier = rate_matrix(rates, younger, 0.5);
    for (size_t i = 0; i < matrix.values.size(); ++i) matrix.values[i] += earlier.values[i];
    const MatrixExponential year = matrix_exponential(matrix);
    const std::vector<double> years = times(alive, year.integral);
    for (int p = 0; p < size_of(years); ++p) {
      lived[p] += years[p];
      if (!report.children.empty())
        report.children[p] += years[p] * (rates.births(cell, p) + rates.births(younger, p)) / 2;
    }
    alive = times(alive, year.value);
  }
  report.life_expectancy.push_back(sum(lived));
  for (double& years : lived) years /= report.life_expectancy.back();
}

}  // namespace

MultistateReport report_multistate(const ShareData& data, const MultistateOptions& options) {
  const MultistateFit fit = fit_multistate_rates(data, options);
  TransitionRates rates = fit.series.in_year(fit.jump_off_year, 0);
  if (fit.probabilities) rates = as_rates(rates);
  rates.emigration = Grid(rates.deaths.rows, rates.positions());
  MultistateReport report{!fit.series.moves_given, !fit.series.deaths_given, data.table.positions, fit.ages};
  report.lifetime_shares = Grid(kSexes, rates.positions());
  if (fit.series.births_given) report.children.resize(rates.positions());
  report.notices = fit.notices;
  for (int sex = 0; sex < kSexes; ++sex) {
    add_curves(report, fit, rates, sex);
    add_life_table(report, fit, rates, sex);
  }
  return report;
}

}  // namespace hearthcast

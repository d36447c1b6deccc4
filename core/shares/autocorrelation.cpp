#include "core/shares/autocorrelation.h"

#include <algorithm>
#include <cmath>
#include <iterator>

#include "core/numerics/linear_algebra.h"
#include "core/numerics/statistics.h"
#include "core/shares/random_walk.h"

namespace hearthcast {
namespace {

constexpr int kLags = 4;
constexpr int kFewestPairs = 6;

}  // namespace

std::optional<AutocorrelationTest> test_autocorrelation(std::span<const double> values,
                                                        const std::vector<Step>& steps) {
  std::vector<Step> yearly;
  std::copy_if(steps.begin(), steps.end(), std::back_inserter(yearly),
               [](const Step& step) { return step.years == 1; });
  const RandomWalk walk = fit_random_walk(values, yearly);
  const std::vector<double>& residuals = walk.residuals;
  Grid design(0, 2);
  std::vector<double> later;
  for (const Step& step : yearly) {
    if (std::isnan(residuals[step.to - 1])) continue;
    design.values.insert(design.values.end(), {1.0, residuals[step.to - 1]});
    later.push_back(residuals[step.to]);
  }
  design.rows = size_of(later);
  if (design.rows < kFewestPairs || !(walk.innovation_sd > 1e-12)) return std::nullopt;

  AutocorrelationTest test;
  const double count = size_of(yearly);
  const double squares = walk.innovation_sd * walk.innovation_sd * (count - 1);
  for (int lag = 1; lag <= kLags; ++lag) {
    double products = 0;
    for (int year = lag; year < size_of(residuals); ++year) {
      const double product = residuals[year] * residuals[year - lag];
      if (!std::isnan(product)) products += product;
    }
    test.statistic += count * (count + 2) * (products / squares) * (products / squares) / (count - lag);
  }
  test.p_value = chi_square_tail(test.statistic, kLags);
  const LeastSquares arima = least_squares(design, later);
  test.phi = arima.coefficients[1];
  test.sd_ratio = arima.residual_sd / walk.innovation_sd;
  return test;
}

std::vector<Estimate> summarise_autocorrelation(const FractionSeries& series) {
  int tested = 0;
  std::vector<double> phis;
  std::vector<double> ratios;
  for (int cell = 0; cell < series.cell_count(); ++cell) {
    if (!series.modelled(cell)) continue;
    const auto test = test_autocorrelation(series.logits.column(cell), series.steps);
    if (!test) continue;
    ++tested;
    if (test->p_value >= 0.05) continue;
    phis.push_back(test->phi);
    ratios.push_back(test->sd_ratio);
  }
  if (tested == 0) return {};
  std::vector<Estimate> summary{{"both", "series_tested", static_cast<double>(tested)},
                                {"both", "share_autocorrelated", static_cast<double>(phis.size()) / tested}};
  if (!phis.empty())
    summary.insert(summary.end(),
                   {{"both", "arima_phi", median(phis)}, {"both", "arima_sd_ratio", median(ratios)}});
  return summary;
}

}  // namespace hearthcast

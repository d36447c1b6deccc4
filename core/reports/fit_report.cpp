#include "core/reports/fit_report.h"

#include <cmath>

#include "core/numerics/portable_math.h"
#include "core/shares/autocorrelation.h"
#include "core/simulation/forecast.h"

namespace hearthcast {
namespace {

Grid as_fractions(Grid logits, const FractionSeries& series) {
  for (int row = 0; row < logits.rows; ++row) {
    for (int cell = 0; cell < logits.columns; ++cell) {
      logits(row, cell) = series.modelled(cell) ? portable::logistic(logits(row, cell)) : kNone;
    }
  }
  return logits;
}

Grid fitted_logits(const FractionSeries& series, const FractionFit& fit) {
  Grid fitted = series.logits;
  for (int year = 0; year < fitted.rows; ++year) {
    const double scale =
        fit.residuals_of_steps && year > 0 ? std::sqrt(series.years[year] - series.years[year - 1]) : 1.0;
    for (int cell = 0; cell < fitted.columns; ++cell) fitted(year, cell) -= scale * fit.residuals(year, cell);
  }
  return fitted;
}

}  // namespace

FitReport report_fit(const Request& request) {
  const ShareData data = share_data(request, classified_table(request));
  const std::vector<FractionFit> fits = fit_request(request, data);
  FitReport report{data.table.years, data.table.ages, {}};
  for (size_t f = 0; f < fits.size(); ++f) {
    const FractionSeries& series = data.fractions[f];
    const FractionFit& fit = fits[f];
    FractionReport fraction{series.id,
                            fit.estimates,
                            fit.curves,
                            fit.notices,
                            as_fractions(series.logits, series),
                            as_fractions(fitted_logits(series, fit), series),
                            as_fractions(fit.point, series),
                            fit.residuals};
    const std::vector<Estimate> tests = summarise_autocorrelation(series);
    fraction.estimates.insert(fraction.estimates.end(), tests.begin(), tests.end());
    report.fractions.push_back(std::move(fraction));
  }
  return report;
}

}  // namespace hearthcast

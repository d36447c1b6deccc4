// Alho and Keilman (2010, section 3.6): the mean squared logit error of an old forecast, over all ages and
// both sexes, is the variance that a random walk has built up since that forecast's jump-off. The paper
// calls its figures yearly, but only this reading fits its Table 3.
#include <algorithm>
#include <cmath>

#include "core/numerics/statistics.h"
#include "core/shares/correlations.h"
#include "core/shares/errors/errors.h"
#include "core/shares/outside_table.h"

namespace hearthcast {
namespace {

// The logits that the old forecast gave for one observed year, by fraction and cell.
struct PastForecast {
  int year = 0;  // An index into the observed years.
  std::vector<std::vector<double>> logits;
};

PastForecast from_table(const ShareData& data, const ErrorOptions& errors) {
  check_between("The old forecast's jump-off year", errors.past_jump_off, 1500, 2500);
  const Table old = conform(data, errors.past_forecast, "The old forecast");
  const std::vector<int>& observed = data.table.years;
  for (int year = size_of(observed) - 1; year >= 0 && observed[year] > errors.past_jump_off; --year) {
    const Table match = select_years(old, observed[year], observed[year]);
    if (match.empty()) continue;
    PastForecast past{year, {}};
    for (Grid& logits : table_logits(data, match)) past.logits.push_back(std::move(logits.values));
    return past;
  }
  refuse("The old forecast (", old.years.front(), " to ", old.years.back(),
         ") has no year after its jump-off, ", errors.past_jump_off, ", that the fitting period (",
         observed.front(), " to ", observed.back(), ") has too.");
}

PastForecast from_model(const ModelInput& input, int past_jump_off) {
  const ShareData& data = input.data;
  const std::vector<int>& years = data.table.years;
  if (!std::binary_search(years.begin(), years.end() - 1, past_jump_off)) {
    refuse("The old forecast would start in ", past_jump_off,
           ", which must be an observed year of the fitting period (", years.front(), " to ", years.back(),
           ") before its last.");
  }
  if (input.model.id == "supplied")
    refuse("A supplied point path cannot be run from an earlier year. Supply the old forecast too.");
  const ShareData earlier = observe(select_years(data.table, years.front(), past_jump_off),
                                    data.classification, data.tree, data.min_age, data.breaks);
  ModelOptions model = input.model;
  for (OtherTable& other : model.pool) other.table = select_years(other.table, 0, past_jump_off);
  std::erase_if(model.pool, [](const OtherTable& other) { return other.table.empty(); });
  const int elapsed = years.back() - past_jump_off;
  PastForecast past{size_of(years) - 1, {}};
  for (const FractionFit& fit :
       find_share_model(model.id)({earlier, model, input.options, elapsed, input.seed, false})) {
    past.logits.emplace_back(fit.point.row(elapsed).begin(), fit.point.row(elapsed).end());
  }
  return past;
}

// With one error for each cell, correlations come from pairs across the cells, not across years.
Correlations across_cells(std::span<const double> errors) {
  const size_t ages = errors.size() / kSexes;
  std::vector<double> next_age(errors.begin() + 1, errors.end());
  next_age[ages - 1] = kNone;
  const double age = residual_correlation(errors.first(next_age.size()), next_age);
  const double sex = residual_correlation(errors.first(ages), errors.last(ages));
  return {std::isnan(age) ? 0.0 : age, std::isnan(sex) ? 0.0 : sex};
}

}  // namespace

std::vector<FractionFit> fit_past_forecast_errors(const ModelInput& input, const ErrorOptions& errors) {
  const PastForecast past =
      errors.past_forecast.empty() ? from_model(input, errors.past_jump_off) : from_table(input.data, errors);
  const int elapsed = input.data.table.years[past.year] - errors.past_jump_off;
  std::vector<FractionFit> fits;
  for (int f = 0; f < size_of(input.data.fractions); ++f) {
    const FractionSeries& series = input.data.fractions[f];
    FractionFit& fit = fits.emplace_back(held_fit(series, input.horizon));
    if (!series.any_modelled()) continue;
    for (int cell = 0; cell < series.cell_count(); ++cell) {
      // As in the paper, only shares that were observed to be above zero count.
      if (!series.modelled(cell) || series.of(past.year, cell) == 0 || series.against(past.year, cell) == 0)
        continue;
      fit.residuals(past.year, cell) = series.logits(past.year, cell) - past.logits[f][cell];
    }
    const double error = root_mean_square(fit.residuals.row(past.year));
    const double innovation_sd = error / std::sqrt(elapsed);
    fit.estimates = {{"both", "mean_squared_error", error * error}, {"both", "innovation_sd", innovation_sd}};
    const Correlations correlations = record_correlations(fit, across_cells(fit.residuals.row(past.year)));
    fit.errors = {random_walk_term(std::vector(series.cell_count(), innovation_sd), correlations)};
  }
  return fits;
}

}  // namespace hearthcast

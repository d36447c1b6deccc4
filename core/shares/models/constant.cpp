// Constant shares. Each cell is a random walk without drift; its parameter error is the standard error
// of the drift that the model takes to be zero.
#include <cmath>

#include "core/numerics/statistics.h"
#include "core/shares/correlations.h"
#include "core/shares/model_list.h"
#include "core/shares/models/models.h"
#include "core/shares/random_walk.h"

namespace hearthcast {

FractionFit fit_constant(const ModelInput& input, int fraction) {
  const FractionSeries& series = input.data.fractions[fraction];
  if (input.needs_errors) require_steps(series, 1, "Estimating the errors of constant shares");
  FractionFit fit = held_fit(series, input.horizon);
  if (series.steps.empty()) return fit;

  std::vector<double> innovation_sd(series.cell_count());
  std::vector<double> drift_sd(series.cell_count());
  for (int cell = 0; cell < series.cell_count(); ++cell) {
    if (!series.modelled(cell)) continue;
    for (const Step& step : series.steps) {
      const double change = series.logits(step.to, cell) - series.logits(step.to - 1, cell);
      fit.residuals(step.to, cell) = change / std::sqrt(step.years);
    }
    innovation_sd[cell] = root_mean_square(fit.residuals.column(cell));
    drift_sd[cell] = innovation_sd[cell] / std::sqrt(years_covered(series.steps));
    fit.estimates.push_back({cell_group(series, cell), "innovation_sd", innovation_sd[cell]});
  }
  add_age_curves(fit, series, "innovation_sd", innovation_sd);
  const Correlations correlations = record_correlations(fit, estimate_correlations(fit.residuals));
  fit.errors = {random_walk_term(innovation_sd, correlations),
                drift_term(drift_sd, correlations, input.horizon)};
  fit.degrees_of_freedom = size_of(series.steps);
  return fit;
}

ShareModelEntry constant_model() {
  return {.id = "constant",
          .fit = by_fraction<fit_constant>,
          .name = "Constant shares",
          .errors_name = "Random walk for each age",
          .equation = "ξ(x, t + 1) = ξ(x, t) + e(x, t)",
          .explanation =
              "Every fraction stays where it was last observed, so households change only because the "
              "population does. The yearly surprises e are as large as past changes at that age."};
}

}  // namespace hearthcast

// A random walk with drift for each sex and age (Christiansen and Keilman 2013, sections 3.4 and 3.5).
// The variance h years ahead is sigma^2 (h + h^2 / (T - 1)), with T - 2 degrees of freedom.
#include "core/shares/correlations.h"
#include "core/shares/model_list.h"
#include "core/shares/models/models.h"
#include "core/shares/random_walk.h"

namespace hearthcast {

FractionFit fit_rwd(const ModelInput& input, int fraction) {
  const FractionSeries& series = input.data.fractions[fraction];
  require_steps(series, input.needs_errors ? 2 : 1, "A random walk with drift for each age");
  FractionFit fit = held_fit(series, input.horizon);
  std::vector<double> drift(series.cell_count());
  std::vector<double> innovation_sd(series.cell_count());
  std::vector<double> drift_sd(series.cell_count());
  for (int cell = 0; cell < series.cell_count(); ++cell) {
    if (!series.modelled(cell)) continue;
    const RandomWalk walk = fit_random_walk(series.logits.column(cell), series.steps);
    apply_drift(fit, cell, walk.drift, input.options[fraction]);
    for (const Step& step : series.steps) fit.residuals(step.to, cell) = walk.residuals[step.to];
    drift[cell] = walk.drift;
    innovation_sd[cell] = walk.innovation_sd;
    drift_sd[cell] = walk.drift_sd;
    fit.estimates.push_back(tested_estimate(cell_group(series, cell), "drift", walk.drift, walk.drift_sd));
    fit.estimates.push_back({cell_group(series, cell), "innovation_sd", walk.innovation_sd});
  }
  add_age_curves(fit, series, "drift", drift);
  add_age_curves(fit, series, "innovation_sd", innovation_sd);
  const Correlations correlations = record_correlations(fit, estimate_correlations(fit.residuals));
  fit.errors = {random_walk_term(innovation_sd, correlations),
                drift_term(drift_sd, correlations, input.horizon)};
  fit.degrees_of_freedom = size_of(series.steps) - 1;
  return fit;
}

ShareModelEntry rwd_model() {
  return {.id = "rwd",
          .fit = by_fraction<fit_rwd>,
          .name = "A trend for each age",
          .errors_name = "Random walk with drift for each age",
          .student_t = true,
          .equation = "ξ(x, t + 1) = ξ(x, t) + D(x) + e(x, t)",
          .explanation =
              "Each age and sex keeps moving at its own past average pace, the drift D. Nothing ties "
              "neighbouring ages together, so over decades the age profile can become ragged."};
}

}  // namespace hearthcast

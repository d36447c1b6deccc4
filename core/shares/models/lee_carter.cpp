// A Lee-Carter model for each sex (Keilman 2016, eqs. 3 to 8). That paper gives no errors; ours are those
// of the index and of the fit, correlated between the sexes as their residuals are.
#include <cmath>

#include "core/numerics/statistics.h"
#include "core/shares/correlations.h"
#include "core/shares/model_list.h"
#include "core/shares/models/index_component.h"
#include "core/shares/models/models.h"

namespace hearthcast {

FractionFit fit_lee_carter(const ModelInput& input, int fraction) {
  FractionFit fit = held_fit(input.data.fractions[fraction], input.horizon);
  const FractionOptions& options = input.options[fraction];
  const IndexComponent men = add_index_component(fit, input, fraction, {"male", {1, 0}, {1, 0}, options});
  const IndexComponent women = add_index_component(fit, input, fraction, {"female", {0, 1}, {0, 1}, options});
  const Correlations of_fit = record_correlations(fit, estimate_correlations(fit.residuals));
  const double of_indices = residual_correlation(men.forecast.residuals, women.forecast.residuals);

  fit.errors = men.errors;
  for (size_t t = 0; t < fit.errors.size(); ++t) {
    ErrorTerm& term = fit.errors[t];
    const ErrorTerm& hers = women.errors[t];
    for (size_t cell = 0; cell < term.scale.size(); ++cell) term.scale[cell] += hers.scale[cell];
    term.persistence[kFemale] = hers.persistence[kFemale];
    term.profile[kFemale] = hers.profile[kFemale];
    term.correlations.age = (term.correlations.age + hers.correlations.age) / 2;
    const bool of_index = t < 2;
    term.correlations.sex = term.source == ErrorSource::kFit      ? of_fit.sex
                            : of_index && !std::isnan(of_indices) ? of_indices
                                                                  : 0.0;
  }
  return fit;
}

ShareModelEntry lee_carter_model() {
  return {.id = "lee-carter",
          .fit = by_fraction<fit_lee_carter>,
          .name = "Lee-Carter",
          .errors_name = "Lee-Carter",
          .equation = "ξ(x, t) = a(x) + b(x) · k(t) + e(x, t)\nk(t + 1) = D + ρ · k(t) + d(t)",
          .explanation =
              "a(x) is the average age profile, k(t) is one trend for all ages, and b(x) says how strongly "
              "each age follows it. Only k is forecast, as a random walk with drift (ρ = 1) or an AR(1) "
              "process. Where b(x) changes sign, ages move in opposite directions and the profile twists."};
}

}  // namespace hearthcast

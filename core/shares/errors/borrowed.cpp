// Errors for a table that has no history of its own, such as a single census.
#include "core/shares/correlations.h"
#include "core/shares/errors/errors.h"

namespace hearthcast {

FractionFit fit_given_errors(const ModelInput& input, int fraction) {
  const FractionSeries& series = input.data.fractions[fraction];
  const FractionOptions& options = input.options[fraction];
  if (!options.age_correlation || !options.sex_correlation) {
    refuse(
        "Given errors have no residuals to estimate correlations from. Set the age and sex correlations of "
        "fraction ",
        series.id, ".");
  }
  FractionFit fit = held_fit(series, input.horizon);
  fit.errors = {random_walk_term(std::vector(series.cell_count(), options.innovation_sd), {}),
                drift_term(std::vector(series.cell_count(), options.drift_sd), {}, input.horizon)};
  fit.estimates = {{"both", "innovation_sd", options.innovation_sd}, {"both", "drift_sd", options.drift_sd}};
  return fit;
}

std::vector<ErrorTerm> borrow_errors(std::vector<ErrorTerm> terms, const FractionSeries& donor,
                                     const FractionSeries& series) {
  for (ErrorTerm& term : terms) {
    std::vector<double> scale(series.cell_count());
    for (int cell = 0; cell < series.cell_count(); ++cell) {
      const int age = age_group_of(donor.ages, series.ages[cell % series.age_count()]);
      scale[cell] = term.scale[cell / series.age_count() * donor.age_count() + age];
    }
    term.scale = std::move(scale);
    term.correlations.age = rescale_age_correlation(term.correlations.age, typical_age_width(donor.ages),
                                                    typical_age_width(series.ages));
  }
  return terms;
}

}  // namespace hearthcast

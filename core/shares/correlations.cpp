#include "core/shares/correlations.h"

#include <cmath>

#include "core/numerics/portable_math.h"
#include "core/numerics/statistics.h"

namespace hearthcast {
namespace {

// Over pairs of columns `distance` apart that lie in one run of `run` columns.
double mean_correlation(const Grid& residuals, int distance, int run) {
  std::vector<double> found;
  for (int column = 0; column < residuals.columns; ++column) {
    if (column % run + distance >= run) continue;
    const double pair = residual_correlation(residuals.column(column), residuals.column(column + distance));
    if (!std::isnan(pair)) found.push_back(pair);
  }
  return mean(found);
}

}  // namespace

Correlations estimate_correlations(const Grid& residuals) {
  const int ages = residuals.columns / kSexes;
  return {mean_correlation(residuals, 1, ages), mean_correlation(residuals, ages, residuals.columns)};
}

double estimate_age_correlation(const Grid& residuals) {
  return mean_correlation(residuals, 1, residuals.columns);
}

Correlations record_correlations(FractionFit& fit, Correlations correlations) {
  fit.estimates.push_back({"both", "age_correlation", correlations.age});
  fit.estimates.push_back({"both", "sex_correlation", correlations.sex});
  return correlations;
}

double rescale_age_correlation(double correlation, int from_width, int to_width) {
  if (from_width == to_width) return correlation;
  return correlation > 0 ? portable::pow(correlation, static_cast<double>(to_width) / from_width) : 0.0;
}

void override_correlations(std::vector<ErrorTerm>& terms, const FractionOptions& options, int age_width) {
  for (ErrorTerm& term : terms) {
    // The signs of a loading are correlations too, so they go with the correlation that is replaced.
    const int ages = size_of(term.scale) / kSexes;
    for (int age = 0; age < ages; ++age) {
      double& men = term.scale[age];
      double& women = term.scale[ages + age];
      if (options.age_correlation && (men != 0 ? men : women) < 0) {
        men = -men;
        women = -women;
      }
      if (options.sex_correlation && men != 0) women = std::copysign(women, men);
    }
    if (options.age_correlation)
      term.correlations.age = rescale_age_correlation(*options.age_correlation, 5, age_width);
    if (options.sex_correlation) term.correlations.sex = *options.sex_correlation;
  }
}

}  // namespace hearthcast

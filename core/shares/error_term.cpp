#include "core/shares/error_term.h"

#include <numeric>
#include <utility>

namespace hearthcast {

ErrorTerm random_walk_term(std::vector<double> scale, Correlations correlations) {
  ErrorTerm term;
  term.scale = std::move(scale);
  term.correlations = correlations;
  return term;
}

ErrorTerm drift_term(std::vector<double> scale, Correlations correlations, int horizon) {
  ErrorTerm term = random_walk_term(std::move(scale), correlations);
  term.source = ErrorSource::kDrift;
  std::vector<double> years(horizon + 1);
  std::iota(years.begin(), years.end(), 0.0);
  term.profile = {years, years};
  return term;
}

}  // namespace hearthcast

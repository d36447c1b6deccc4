// The one form of error that the simulation knows. A fraction's logit is its point path plus the sum of
// uncorrelated terms, and every error model is a list of them.
#pragma once

#include <array>
#include <vector>

#include "core/data/table.h"

namespace hearthcast {

enum class ErrorSource {
  kInnovation,  // The yearly surprises of a time series.
  kDrift,       // Error in estimated parameters.
  kFit,         // What the model leaves unexplained in each year.
};

struct Correlations {
  double age = 0;  // Between neighbouring age groups; AR(1) beyond them.
  double sex = 0;  // Between men and women of one age.
};

struct ErrorTerm {
  ErrorSource source = ErrorSource::kInnovation;
  // By cell. With correlations of 1 this is a loading on a single draw, and its sign matters.
  std::vector<double> scale;
  Correlations correlations;
  // A yearly term: error(h) = persistence * error(h - 1) + scale * a new draw. By sex.
  std::array<double, kSexes> persistence{1, 1};
  // A lasting term: error(h) = profile[h] * scale * one draw for the whole path. By sex, from h = 0.
  // Empty for a yearly term.
  std::array<std::vector<double>, kSexes> profile;
  // A lasting term's draws belong to birth cohorts and move up the ages with them; its scale stays by age.
  bool follows_cohorts = false;
  // Where set, such a term's draws are this mix, of unit length, of draws that all fractions share.
  // Two terms of a fraction must not load on the same draw.
  std::vector<double> loadings;
  // Where set, the term is Student's t whatever the request asks: heavy tails are part of its model.
  int degrees_of_freedom = 0;

  bool lasting() const { return !profile[kMale].empty(); }
};

// Variance h * scale^2.
ErrorTerm random_walk_term(std::vector<double> scale, Correlations correlations);
// Variance h^2 * scale^2.
ErrorTerm drift_term(std::vector<double> scale, Correlations correlations, int horizon);

}  // namespace hearthcast

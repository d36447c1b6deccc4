// The form of the cohort model's errors, and their size before the table's own record is consulted.
#pragma once

#include <vector>

#include "core/shares/cohort/cohort_ages.h"
#include "core/shares/cohort/cohort_history.h"
#include "core/shares/share_model.h"

namespace hearthcast {

// The errors are Student's t with these degrees of freedom, whose mean absolute value is 5 sqrt(2) / 8.
inline constexpr int kCohortDegreesOfFreedom = 8;
inline constexpr double kMeanAbsoluteError = 0.8838834764831844;

// Past forecasts are followed for this many years to calibrate the errors.
inline constexpr int kRecordHorizon = 10;

// Scales of logits, by cell.
struct CohortSpread {
  std::vector<double> trend;     // Of the lasting error, a year.
  std::vector<double> sampling;  // Binomial.

  // The scale of the sum of all terms, by cell, up to kRecordHorizon.
  std::vector<double> total(int years_ahead) const;
};

class DefaultSpread {
 public:
  explicit DefaultSpread(const AgeLadder& ladder);

  CohortSpread operator()(const ShareData& data, int fraction, const History& history) const;

 private:
  const AgeLadder& ladder_;
  Grid smoother_;
};

// Yearly shocks, the lasting error in the trend, sampling noise, and new trends. `loadings` tie the lasting
// error to those of the other fractions.
std::vector<ErrorTerm> cohort_error_terms(const CohortSpread& spread, std::vector<double> loadings,
                                          int age_width, int horizon);

}  // namespace hearthcast

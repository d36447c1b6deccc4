// The cohort model's record on the table at hand: the errors of its forecasts from earlier fitting years,
// in units of the default spread. It scales the errors of the real forecast and correlates its fractions.
#pragma once

#include <vector>

#include "core/shares/cohort/cohort_errors.h"
#include "core/shares/cohort/cohort_trend.h"

namespace hearthcast {

class TrackRecord {
 public:
  TrackRecord(const ShareData& data, const AgeLadder& ladder,
              const CohortConstants& constants = kFormat1Cohort);

  // One past forecast from the year with the index `origin`, by fraction.
  void add(int origin, const std::vector<CohortPath>& paths, const std::vector<CohortSpread>& spreads,
           bool smoothed = false);

  // In forecasts that were followed every year up to the record's horizon.
  double evidence() const { return evidence_; }
  // The factor on the default spread: that of the whole table, which is the default's without evidence, ...
  double overall_factor() const;
  // ... and by cell that of one fraction at each age, which is the overall factor without evidence.
  std::vector<double> factors(int fraction) const;
  // The lower Cholesky factor of the correlations between fractions.
  Grid loadings() const;
  // [year][cell]: errors one step ahead, divided by the root of the step's length.
  const Grid& residuals(int fraction) const { return residuals_[fraction]; }

 private:
  double shrunk(double absolute_errors, double weights, double prior) const;
  void score(const Grid& standardised, const Grid& weights);

  const ShareData& data_;
  const CohortConstants& constants_;
  Grid smoother_;
  Grid precision_;  // [fraction][cell]: a handful of people say little about the size of errors.
  double evidence_ = 0;
  Grid absolute_errors_;  // [fraction][cell], weighted sums
  Grid weights_;
  Grid products_;  // [fraction][fraction]
  std::vector<Grid> residuals_;
};

}  // namespace hearthcast

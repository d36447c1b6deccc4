// What the cohort model knows in one of the fitting years. The model is also run from earlier years, to
// measure its own errors, and reads the data through this view so that it cannot see past them.
#pragma once

#include <span>
#include <vector>

#include "core/shares/fractions.h"

namespace hearthcast {

// With fewer years of change than this, trends are followed only in part.
inline constexpr int kYearsForFullTrend = 5;

struct PastStep {
  int to = 0;  // An index into the years; the step starts at `to` - 1.
  int years = 1;
  int years_ago = 0;  // Of its end.
};

class History {
 public:
  // `last` is the index of the latest year that is known.
  History(const FractionSeries& series, int last);

  int last() const { return last_; }
  // The latest first, without breaks.
  const std::vector<PastStep>& steps() const { return steps_; }
  int years_of_change() const { return years_of_change_; }
  // The part of an observed trend that is followed: 0 without any step, 1 from kYearsForFullTrend on.
  double trust() const;

  // By [step][memory], summing to one over the steps: the step's part of a memory that fades by 1/e in
  // that many years.
  Grid weights(std::span<const double> memories) const;

  // The latest logit that rests on at least one person.
  double logit(const FractionSeries& series, int cell) const;
  // The binomial variance of the latest logit.
  double sampling_variance(const FractionSeries& series, int cell) const;

 private:
  int last_;
  int years_of_change_ = 0;
  std::vector<PastStep> steps_;
};

// False where the cell is not modelled, or has nobody on either side at one end of the step into `to`.
bool change_is_observed(const FractionSeries& series, int to, int cell);

}  // namespace hearthcast

// The rates that the cohorts of a projection meet during one step, and the time that they spend at risk.
#pragma once

#include <span>
#include <vector>

#include "core/multistate/rates.h"
#include "core/numerics/matrix_exponential.h"

namespace hearthcast {

// Rows are those of Accounts.
class CohortRates {
 public:
  // `single` is by the cells of `weights`, the stocks by [single-age cell][position]. With `discrete` they
  // are probabilities for a step of one year, which apply to those present at its start.
  CohortRates(const TransitionRates& single, const Grid& weights, int step, bool discrete);

  const TransitionRates& yearly() const { return rates_; }

  // Person-years by position, of those present at the start and of those who arrive evenly over the step.
  std::vector<double> person_years(int row, std::span<const double> present,
                                   std::span<const double> arriving) const;

 private:
  TransitionRates rates_;
  int step_;
  std::vector<MatrixExponential> exponentials_;  // By row; empty where `discrete`.
};

}  // namespace hearthcast

// Hamilton and Perry's method in steps of one year: each cohort changes as the cohorts before it did
// (deaths and migration together), and the youngest are a ratio to the women of their mothers' ages.
#pragma once

#include <vector>

#include "core/data/table.h"
#include "core/numerics/grid.h"
#include "core/population/population_model.h"

namespace hearthcast {

// The women of the child-woman ratio, in years above the table's first age.
inline constexpr int kYoungestMother = 20;
inline constexpr int kOldestMother = 39;

// The errors of log ratios are an AR(1) process in time, plus a lasting error in their level.
struct TrendErrorProcess {
  double persistence = 0;
  // The standard error of the level, over the standard deviation of one year.
  double level_error = 0;
};

struct TrendFit {
  static constexpr int kBandWidth = 5;  // Ages share their error in bands of this width.

  int first_age = 0;
  int open_age = 0;
  int first_mother = 0;
  int last_mother = 0;
  // The next two are by sex and single age from 0.
  std::vector<double> jump_off;
  // Next year's count at this age over this year's count a year younger (for the open group, that and
  // the group itself). At the first age, the ratio to the mothers of the same year.
  std::vector<double> ratios;
  // [past step][band of men, band of women, child-woman ratio]: how far the log ratios of that step lay
  // from their mean, on the scale of one year. The errors have the covariance of these rows.
  Grid deviations;
  TrendErrorProcess cohorts;
  TrendErrorProcess births;

  int ages() const { return open_age + 1; }
  int bands() const { return open_age / kBandWidth + 1; }
};

TrendFit fit_trend(const Table& table);

std::unique_ptr<PopulationModel> make_ratio_trend(const PopulationInput& input);

// The variance of the mean of `years` values of a stationary AR(1) process with variance 1.
double variance_of_mean(double persistence, int years);

}  // namespace hearthcast

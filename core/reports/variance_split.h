// Where the uncertainty of a series comes from (Alho and Keilman 2010, section 4; eq. 22 of 2014).
#pragma once

#include <vector>

#include "core/simulation/forecast.h"

namespace hearthcast {

// Parts of the variance in one year, each as a fraction of the whole. `shares` is the sum of the next
// three; with `population` it makes 1, unless there is no variance at all.
struct VarianceSplit {
  int year = 0;
  double population = 0;
  double shares = 0;
  double innovation = 0;
  double drift = 0;
  double fit = 0;
};

// Replays the same paths with one source of error at a time. Sources are independent but do not quite
// add up, so the parts are fractions of the sum of these variances. By [series][years ahead - 1].
std::vector<std::vector<VarianceSplit>> split_variance(Forecast& forecast, const SeriesSet& series,
                                                       int paths);

}  // namespace hearthcast

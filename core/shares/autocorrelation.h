// Is a random walk with drift enough? The check of Christiansen and Keilman (2013, section 3.4).
#pragma once

#include <optional>
#include <span>

#include "core/shares/share_model.h"

namespace hearthcast {

struct AutocorrelationTest {
  // The paper does not name its test. This is Ljung and Box's, on four lags.
  double statistic = 0;
  double p_value = 1;
  // ARIMA(1,1,0): change(t) = c + phi * change(t - 1) + error. The paper misprints the change as a sum.
  double phi = 0;
  double sd_ratio = 1;  // Its residual standard deviation over the random walk's.
};

// Nothing for a series with fewer than six pairs of consecutive one-year steps, or without variation.
std::optional<AutocorrelationTest> test_autocorrelation(std::span<const double> values,
                                                        const std::vector<Step>& steps);

// The test on every modelled cell: how many were tested, the share that is autocorrelated at the 5% level,
// and among those the median phi and ratio of standard deviations.
std::vector<Estimate> summarise_autocorrelation(const FractionSeries& series);

}  // namespace hearthcast

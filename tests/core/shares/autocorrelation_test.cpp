#include "core/shares/autocorrelation.h"

#include "core/shares/models/time_index.h"

#include "tests/core/support/requests.h"

namespace hearthcast::tests {
namespace {

// The expected values below are SciPy's: linregress, and chi2.sf of the Ljung-Box sum.
const std::vector<double> kWavy{0, .3, .7, 1.2, 1.5, 1.6, 1.6, 1.5, 1.7, 2.2, 2.9, 3.4, 3.6, 3.6, 3.5, 3.7};

TEST(Autocorrelation, MatchesSciPy) {
  const AutocorrelationTest test = test_autocorrelation(kWavy, usable_steps(sequence(1, 16), {})).value();
  EXPECT_NEAR(test.statistic, 28.88543239523513, 1e-10);
  EXPECT_NEAR(test.p_value, 8.247678848032545e-06, 1e-14);
  EXPECT_NEAR(test.phi, 0.6257668711656441, 1e-12);
  EXPECT_NEAR(test.sd_ratio, 0.8406976184773143, 1e-12);
}

TEST(Autocorrelation, NeedsYearlySteps) {
  EXPECT_FALSE(test_autocorrelation(kWavy, usable_steps(sequence(1, 76, 5), {})));
}

TEST(TimeIndex, TheAutoregressionMatchesSciPy) {
  const IndexForecast forecast = forecast_autoregression(kWavy, usable_steps(sequence(1, 16), {}), 2).value();
  EXPECT_NEAR(forecast.drift, 0.3668233824303, 1e-12);
  EXPECT_NEAR(forecast.persistence, 0.9384863229879012, 1e-12);
  EXPECT_NEAR(forecast.drift_sd, 0.12048959444880913, 1e-12);
  EXPECT_NEAR(forecast.persistence_sd, 0.0530049346851316, 1e-12);
  EXPECT_NEAR(forecast.path[2],
              forecast.drift + forecast.persistence * (forecast.drift + forecast.persistence * 3.7), 1e-12);
}

}  // namespace
}  // namespace hearthcast::tests

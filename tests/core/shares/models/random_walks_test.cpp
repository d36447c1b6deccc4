#include "tests/core/support/requests.h"

namespace hearthcast::tests {
namespace {

const std::vector<std::string> kTrendModels{"rwd", "brass", "lee-carter", "product-ratio"};

double steady(int year, int cell) { return 0.1 * cell + 0.02 * (year - 2000); }

TEST(ShareModels, FindASteadyTrendThroughMissingYearsAndCensuses) {
  for (const std::string& model : kTrendModels) {
    for (const std::vector<int>& years :
         {std::vector{2000, 2001, 2003, 2004, 2010}, std::vector{1990, 2000, 2010}}) {
      EXPECT_NEAR(first_fit(one_fraction(model, years, 4, steady)).point(10, 5), steady(2020, 5), 1e-8)
          << model;
    }
  }
}

TEST(ShareModels, LeaveOutTheStepAtABreak) {
  const auto broken = [](int year, int cell) { return steady(year, cell) + (year >= 2005 ? 0.5 : 0); };
  for (const std::string& model : kTrendModels) {
    Request request = one_fraction(model, sequence(2000, 2010), 4, broken);
    EXPECT_NEAR(first_fit(request).point(10, 1), broken(2020, 1) + 0.5, 1e-8) << model;
    request.breaks = {2005};
    EXPECT_NEAR(first_fit(request).point(10, 1), broken(2020, 1), 1e-8) << model;
    EXPECT_NEAR(first_fit(request).errors[0].scale[1], 0, 1e-8) << model;
  }
}

TEST(ShareModels, StopTheirTrendWhenAsked) {
  for (const std::string& model : kTrendModels) {
    Request request = one_fraction(model, sequence(2000, 2010), 4, steady);
    request.fractions[0].trend_years = 3;
    EXPECT_NEAR(first_fit(request).point(10, 2), steady(2013, 2), 1e-8) << model;
  }
}

TEST(ShareModels, SayWhenASeriesIsTooShort) {
  EXPECT_REFUSAL(first_fit(one_fraction("brass", {2010}, 4, steady)),
                 "needs at least 2 observed years, but the fitting period has only 2010");
  EXPECT_REFUSAL(first_fit(one_fraction("constant", {2010}, 4, steady)), "borrowed errors");
  EXPECT_REFUSAL(first_fit(one_fraction("rwd", {2000, 2010}, 4, steady)), "at least 3 observed years");
  Request request = one_fraction("lee-carter", {2000, 2001, 2002}, 4, steady);
  request.breaks = {2001};
  EXPECT_REFUSAL(first_fit(request), "breaks take away 1");
}

TEST(Rwd, WeighsUnevenStepsByTheirLength) {
  // Steps of +0.3 in one year and +0.2 in four: the drift is 0.1, and the scaled residuals 0.2 and -0.1.
  const auto logit = [](int year, int /*cell*/) { return year == 2000 ? 0 : year == 2001 ? 0.3 : 0.5; };
  const FractionFit fit = first_fit(one_fraction("rwd", {2000, 2001, 2005}, 2, logit));
  EXPECT_NEAR(estimate_of(fit, "male 15-19", "drift").value, 0.1, 1e-8);
  EXPECT_NEAR(estimate_of(fit, "male 15-19", "innovation_sd").value, std::sqrt(0.05), 1e-8);
  EXPECT_NEAR(estimate_of(fit, "male 15-19", "drift").t_value, 1, 1e-7);
}

TEST(Rwd, SimulatesTheIntervalOfThe2013Paper) {
  Request request = noisy_fraction("rwd", 7);
  request.errors.student_t = true;
  const FractionFit fit = first_fit(request);
  const double scale = estimate_of(fit, "male 20-24", "innovation_sd").value * std::sqrt(100.0 / 6 + 10);
  const std::vector<double> sample = sample_logits(request, {10})[0].column(1);
  // Quantiles of Student's t with T - 2 = 5 degrees of freedom, from SciPy.
  for (const auto& [quantile, outside] : {std::pair{1.47588405, 0.2}, std::pair{2.57058184, 0.05}}) {
    double found = 0;
    for (const double logit : sample)
      found += std::abs(logit - fit.point(10, 1)) > quantile * scale ? 1.0 / size_of(sample) : 0;
    EXPECT_NEAR(found, outside, 4 * std::sqrt(outside * (1 - outside) / size_of(sample)));
  }
}

TEST(Constant, HoldsSharesAndSimulatesItsClosedForm) {
  const Request request = one_fraction("constant", sequence(2000, 2005), 3, steady);
  const std::vector<double> sample = sample_logits(request, {10})[0].column(2);
  EXPECT_NEAR(mean(sample), steady(2005, 2), 0.004);
  EXPECT_NEAR(variance(sample) / (0.02 * 0.02 * (10 + 100.0 / 5)), 1, kVarianceTolerance);
}

}  // namespace
}  // namespace hearthcast::tests

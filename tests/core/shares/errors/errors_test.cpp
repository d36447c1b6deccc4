#include "tests/core/support/requests.h"

namespace hearthcast::tests {
namespace {

Request given_errors(double by_age, double by_sex) {
  Request request = one_fraction("constant", {2011}, 5, [](int /*year*/, int cell) { return 0.1 * cell; });
  request.errors.id = "given";
  request.fractions[0].innovation_sd = 0.1;
  request.fractions[0].age_correlation = by_age;
  request.fractions[0].sex_correlation = by_sex;
  return request;
}

TEST(Errors, HaveTheirCorrelationsOverAgeSexAndTime) {
  const std::vector<Grid> samples = sample_logits(given_errors(0.65, 0.4), {4, 9});
  const Grid& late = samples[1];
  EXPECT_NEAR(variance(late.column(8)) / 0.09, 1, kVarianceTolerance);
  EXPECT_NEAR(correlation(late.column(1), late.column(2)), 0.65, kCorrelationTolerance);
  EXPECT_NEAR(correlation(late.column(6), late.column(9)), std::pow(0.65, 3), kCorrelationTolerance);
  EXPECT_NEAR(correlation(late.column(3), late.column(8)), 0.4, kCorrelationTolerance);
  EXPECT_NEAR(correlation(late.column(3), late.column(9)), 0.4 * 0.65, kCorrelationTolerance);
  EXPECT_NEAR(correlation(samples[0].column(2), late.column(2)), std::sqrt(4.0 / 9), kCorrelationTolerance);
}

TEST(Errors, ACorrelationOfOneIsExact) {
  const Grid sample = sample_logits(given_errors(1, 1), {5}, 200)[0];
  EXPECT_NEAR(correlation(sample.column(0), sample.column(9)), 1, 1e-9);
  EXPECT_REFUSAL(first_fit(given_errors(1.2, 0)), "The age correlation of fraction 1 is 1.2");
}

TEST(Errors, CorrelationsSetByHandReplaceThoseOfTheModel) {
  Request request = noisy_fraction("product-ratio");
  const double before = variance(sample_logits(request, {10})[0].column(2));
  request.fractions[0].age_correlation = 0.58;
  request.fractions[0].sex_correlation = 0;
  const Grid sample = sample_logits(request, {10})[0];
  EXPECT_NEAR(correlation(sample.column(2), sample.column(3)), 0.58, kCorrelationTolerance);
  EXPECT_NEAR(correlation(sample.column(2), sample.column(8)), 0, kCorrelationTolerance);
  EXPECT_NEAR(variance(sample.column(2)) / before, 1, 1.5 * kVarianceTolerance);  // Two samples.
}

TEST(Errors, OfOneModelGoWithThePointPathOfAnother) {
  Request request = noisy_fraction("brass");
  const FractionFit brass = first_fit(request);
  request.errors.id = "rwd";
  const FractionFit mixed = first_fit(request);
  EXPECT_EQ(mixed.point.values, brass.point.values);
  EXPECT_EQ(mixed.errors[0].scale, first_fit(noisy_fraction("rwd")).errors[0].scale);
}

TEST(Errors, CanBeBorrowedForASingleCensusWithOtherAges) {
  Request request = one_fraction("constant", {2011}, 8, [](int /*year*/, int /*cell*/) { return 0; });
  request.errors.id = "rwd";
  request.errors.donor = {"elsewhere", noisy_fraction("rwd").table, {}};
  const std::vector<double> theirs = first_fit(noisy_fraction("rwd")).errors[0].scale;
  const std::vector<double> ours = first_fit(request).errors[0].scale;
  EXPECT_EQ(ours[8 + 1], theirs[6 + 1]);
  EXPECT_EQ(ours[7], theirs[5]);
}

TEST(Errors, FromAnOldForecastBuildUpOverItsYears) {
  Request request = one_fraction("constant", {1990, 2001}, 4,
                                 [](int year, int /*cell*/) { return year == 1990 ? 0 : 0.3; });
  request.errors.id = "past-forecast";
  request.errors.past_jump_off = 1990;
  EXPECT_NEAR(estimate_of(first_fit(request), "both", "errors.mean_squared_error").value, 0.09, 1e-8);
  EXPECT_NEAR(first_fit(request).errors[0].scale[0], std::sqrt(0.09 / 11), 1e-8);
  request.errors.past_forecast =
      one_fraction("constant", {2001}, 4, [](int /*year*/, int /*cell*/) { return 0.1; }).table;
  EXPECT_NEAR(first_fit(request).errors[0].scale[0], std::sqrt(0.04 / 11), 1e-8);
  request.errors.past_forecast.years = {2005};
  EXPECT_REFUSAL(first_fit(request), "has no year after its jump-off");
  request.errors.past_jump_off = 0;
  EXPECT_REFUSAL(first_fit(request), "jump-off year");
}

TEST(Errors, OfAnotherModelComeWithItsNotices) {
  Request request = noisy_fraction("constant", 3);
  request.errors.id = "cohort";
  EXPECT_THAT(first_fit(request).notices, ::testing::Contains(::testing::HasSubstr("widens its intervals")));
}

TEST(SuppliedPath, IsFollowedAsPersonsOrShares) {
  Request request = noisy_fraction("supplied");
  request.errors.id = "rwd";
  request.model.path =
      one_fraction("", {2020, 2030}, 6, [](int year, int /*cell*/) { return year == 2020 ? 1 : 2; }).table;
  for (const double scale : {1.0, 1e-10}) {
    for (double& count : request.model.path.counts) count *= scale;
    const FractionFit fit = first_fit(request);
    EXPECT_NEAR(fit.point(10, 3), 1.5, 1e-8);
    EXPECT_NEAR(fit.point(1, 3), 0.8 * fit.point(0, 3) + 0.2, 1e-8);
  }
  request.to = 2031;
  EXPECT_REFUSAL(first_fit(request), "ends in 2030, but the forecast runs to 2031");
}

}  // namespace
}  // namespace hearthcast::tests

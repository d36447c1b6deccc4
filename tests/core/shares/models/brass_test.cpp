#include "tests/core/support/requests.h"

namespace hearthcast::tests {
namespace {

constexpr int kAgeGroups = 12;

// A Brass process whose innovations are AR(1) over age and correlated between the sexes.
Request brass_process(int years, double sd, double by_age, double by_sex, unsigned seed = 3,
                      double a = 0.02) {
  Noise noise(seed);
  Grid walks(years, kSexes * kAgeGroups);
  for (int year = 1; year < years; ++year) {
    double men = 0;
    double women = 0;
    for (int age = 0; age < kAgeGroups; ++age) {
      const double first = noise();
      const double second = by_sex * first + std::sqrt(1 - by_sex * by_sex) * noise();
      const double fresh = age == 0 ? 1 : std::sqrt(1 - by_age * by_age);
      men = by_age * men + fresh * first;
      women = by_age * women + fresh * second;
      walks(year, age) = walks(year - 1, age) + sd * men;
      walks(year, kAgeGroups + age) = walks(year - 1, kAgeGroups + age) + sd * women;
    }
  }
  return one_fraction("brass", sequence(1900, 1899 + years), kAgeGroups, [&](int year, int cell) {
    const double standard = 0.4 * (cell % kAgeGroups) - 1;
    return standard + (year - 1900 - (years - 1) / 2.0) * (a - 0.01 * standard) + walks(year - 1900, cell);
  });
}

TEST(Brass, RecoversAnExactProcess) {
  const FractionFit fit = first_fit(brass_process(11, 0, 0, 0));
  EXPECT_NEAR(estimate_of(fit, "both", "a").value, 0.02, 1e-8);
  EXPECT_NEAR(estimate_of(fit, "both", "b").value, -0.01, 1e-8);
  EXPECT_NEAR(fit.point(10, 0), -1 + 15 * 0.03, 1e-7);
  // Five years after the middle, the first stage has moved by five times a and b.
  EXPECT_NEAR(curve_of(fit, "male", "first_stage_a").y.back(), 0.1, 1e-8);
  EXPECT_NEAR(curve_of(fit, "male", "first_stage_b").y.back(), 0.95, 1e-8);
}

TEST(Brass, RecoversVarianceAndCorrelations) {
  const FractionFit fit = first_fit(brass_process(200, 0.01, 0.7, 0.5));
  EXPECT_NEAR(estimate_of(fit, "both", "a").value, 0.02, 0.002);
  EXPECT_NEAR(estimate_of(fit, "both", "b").value, -0.01, 0.001);
  EXPECT_NEAR(estimate_of(fit, "both", "innovation_sd").value, 0.01, 0.0006);
  EXPECT_NEAR(estimate_of(fit, "both", "age_correlation").value, 0.7, 0.04);
  EXPECT_NEAR(estimate_of(fit, "both", "sex_correlation").value, 0.5, 0.08);
}

TEST(Brass, StandardErrorsAreTheSpreadOfEstimates) {
  std::vector<double> estimates;
  std::vector<double> errors;
  for (unsigned seed = 0; seed < 200; ++seed) {
    const Estimate b = estimate_of(first_fit(brass_process(8, 0.02, 0, 0, seed)), "both", "b");
    estimates.push_back(b.value);
    errors.push_back(b.standard_error);
  }
  EXPECT_NEAR(std::sqrt(variance(estimates)) / mean(errors), 1, 0.2);  // Four standard errors.
}

TEST(Brass, SimulatesTheMendedVarianceOfTheSlides) {
  // Few years, so that the error in the parameters, and the sign of their covariance, matter.
  Request request = brass_process(3, 0.05, 0.6, 0.4);
  request.to = request.fit_to + 20;
  const FractionFit fit = first_fit(request);
  const auto squared = [](double x) { return x * x; };
  const double innovation = squared(estimate_of(fit, "both", "innovation_sd").value);
  const std::vector<Grid> samples = sample_logits(request, {1, 20});
  for (const int age : {0, 5, 11}) {
    const double standard = curve_of(fit, "male", "standard").y[age];
    const double parameters = squared(estimate_of(fit, "both", "a").standard_error) +
                              squared(standard * estimate_of(fit, "both", "b").standard_error) +
                              2 * standard * estimate_of(fit, "both", "covariance_ab").value;
    EXPECT_NEAR(variance(samples[0].column(age)) / (innovation + parameters), 1, kVarianceTolerance);
    EXPECT_NEAR(variance(samples[1].column(age)) / (20 * innovation + 400 * parameters), 1,
                kVarianceTolerance);
    EXPECT_NEAR(mean(samples[1].column(age)), fit.point(20, age), 0.015);
  }
}

TEST(Brass, FitsTheSexesApart) {
  Request request = one_fraction("brass", sequence(2000, 2005), 4, [](int year, int cell) {
    return 0.2 * cell + (cell < 4 ? 0.03 : -0.01) * (year - 2000);
  });
  request.fractions[0].sexes_apart = true;
  EXPECT_NEAR(estimate_of(first_fit(request), "male", "a").value, 0.03, 1e-8);
  EXPECT_NEAR(estimate_of(first_fit(request), "female", "a").value, -0.01, 1e-8);
}

TEST(Brass, PoolsRegionsAndSoForecastsFromOneCensus) {
  Request request = brass_process(11, 0, 0, 0);
  request.model.pool = {{"elsewhere", brass_process(11, 0, 0, 0, 3, 0.04).table, {}}};
  EXPECT_NEAR(estimate_of(first_fit(request), "both", "a").value, 0.03, 1e-8);
  request.fit_from = request.fit_to;
  EXPECT_NEAR(estimate_of(first_fit(request), "both", "a").value, 0.04, 1e-8);
}

}  // namespace
}  // namespace hearthcast::tests

#include <fstream>
#include <sstream>

#include "core/shares/models/rank_one.h"

#include "tests/core/support/requests.h"

namespace hearthcast::tests {
namespace {

using ::testing::Contains;
using ::testing::HasSubstr;

std::vector<std::vector<double>> read_numbers(const std::string& path) {
  std::ifstream file(path);
  std::vector<std::vector<double>> rows;
  std::string line;
  for (std::getline(file, line); std::getline(file, line);) {
    std::istringstream fields(line);
    rows.emplace_back();
    for (std::string field; std::getline(fields, field, ',');) rows.back().push_back(std::stod(field));
  }
  return rows;
}

TEST(RankOne, ReproducesThePublishedFinnishFit) {
  const auto published = read_numbers(SHARED_DATA "/reference/finland_published_ax_bx.csv");
  const auto rates = read_numbers(SHARED_DATA "/reference/finland_published_fit_input_rates.csv");
  if (published.empty()) GTEST_SKIP() << "../shared/data is absent";
  Grid logs(size_of(rates) / size_of(published), size_of(published));
  for (const auto& row : rates)
    logs(static_cast<int>(row[0] - rates[0][0]), static_cast<int>(row[1])) = std::log(row[2]);
  const RankOne fit = fit_rank_one(logs);
  for (int age = 0; age < logs.columns; ++age) {
    EXPECT_NEAR(fit.level[age], published[age][1], 1e-12);
    EXPECT_NEAR(fit.pattern[age] / usual_scale(fit).value(), published[age][2], 1e-12);
  }
}

TEST(LeeCarter, RecoversKnownParameters) {
  Noise noise(11);
  std::vector<double> index{0};
  while (index.size() < 300) index.push_back(index.back() + 0.03 + 0.05 * noise());
  const std::array pattern{0.1, 0.2, 0.3, 0.4};
  const FractionFit fit =
      first_fit(one_fraction("lee-carter", sequence(1700, 1999), 4, [&](int year, int cell) {
        return -1 + pattern[cell % 4] * index[year - 1700] + 0.001 * noise();
      }));
  EXPECT_THAT(curve_of(fit, "female", "pattern").y,
              ::testing::Pointwise(::testing::DoubleNear(1e-3), pattern));
  EXPECT_NEAR(estimate_of(fit, "male", "drift").value, 0.03, 4 * 0.05 / std::sqrt(299));
  EXPECT_NEAR(estimate_of(fit, "male", "innovation_sd").value, 0.05, 0.008);
  EXPECT_GT(fit.errors[0].correlations.sex, 0.99);  // One index drives both sexes.
  EXPECT_TRUE(fit.notices.empty());
}

TEST(LeeCarter, ForecastsAPatternThatSumsToZeroAndWarns) {
  const auto crossing = [](int year, int cell) { return (cell % 4 - 1.5) * 0.01 * (year - 2000); };
  const FractionFit fit = first_fit(one_fraction("lee-carter", sequence(2000, 2010), 4, crossing));
  EXPECT_NEAR(fit.point(10, 3), crossing(2020, 3), 1e-8);
  EXPECT_THAT(fit.notices, Contains(HasSubstr("changes sign")));
  EXPECT_THAT(fit.notices, Contains(HasSubstr("sums to almost zero")));
}

TEST(LeeCarter, AFittedJumpOffDropsTheLastResidual) {
  Request request = noisy_fraction("lee-carter");
  const FractionFit observed = first_fit(request);
  request.fractions[0].fitted_jump_off = true;
  EXPECT_NEAR(observed.point(5, 2) - first_fit(request).point(5, 2), observed.residuals(15, 2), 1e-12);
  EXPECT_GT(std::abs(observed.residuals(15, 2)), 1e-3);
}

TEST(LeeCarter, AnAutoregressiveIndexLevelsOff) {
  const auto settling = [](int year, int cell) { return 0.1 * cell + 1 - std::pow(0.8, year - 2000); };
  Request request = one_fraction("lee-carter", sequence(2000, 2008), 4, settling);
  request.fractions[0].index = IndexModel::kAutoregressive;
  EXPECT_NEAR(estimate_of(first_fit(request), "male", "persistence").value, 0.8, 1e-7);
  EXPECT_NEAR(first_fit(request).point(10, 1), settling(2018, 1), 1e-7);
}

TEST(ProductRatio, SimulatesEquation22) {
  const Request request = noisy_fraction("product-ratio");
  const FractionFit fit = first_fit(request);
  const Grid sample = sample_logits(request, {10})[0];
  const auto part = [&](const std::string& group, int age) {
    const auto squared = [](double x) { return x * x; };
    return squared(curve_of(fit, group, "pattern").y[age]) *
               (100 * squared(estimate_of(fit, group, "drift").standard_error) +
                10 * squared(estimate_of(fit, group, "innovation_sd").value)) +
           squared(estimate_of(fit, group, "fit_sd").value);
  };
  for (const int age : {0, 5}) {
    const double total = part("product", age) + part("ratio", age);
    EXPECT_NEAR(variance(sample.column(age)) / total, 1, kVarianceTolerance);
    EXPECT_NEAR(variance(sample.column(6 + age)) / total, 1, kVarianceTolerance);
    EXPECT_NEAR(correlation(sample.column(age), sample.column(6 + age)),
                (part("product", age) - part("ratio", age)) / total, kCorrelationTolerance);
  }
}

TEST(ProductRatio, WithoutTheRatiosDriftTheSexesKeepTheirGap) {
  Request request = noisy_fraction("product-ratio");
  const auto gap = [&](int h) { return first_fit(request).point(h, 7) - first_fit(request).point(h, 1); };
  EXPECT_NEAR(gap(10) - gap(0), 0.6, 0.1);
  request.fractions[0].ratio_drift = false;
  EXPECT_NEAR(gap(10), gap(0), 1e-12);
}

TEST(ProductRatio, ThePatternCanBeSmoothedOrReplaced) {
  EXPECT_EQ(smoothed({0, 4, 0, 0}, 1), (std::vector<double>{1, 2, 1, 0}));
  Request request = noisy_fraction("product-ratio");
  request.fractions[0].age_pattern = {0, 0, 4, 0, 0, 0};
  request.fractions[0].smoothing = 1;
  EXPECT_THAT(curve_of(first_fit(request), "product", "pattern").y,
              ::testing::Pointwise(::testing::DoubleNear(1e-12), {0.0, 0.25, 0.5, 0.25, 0.0, 0.0}));
  request.fractions[0].age_pattern = {1, 2};
  EXPECT_REFUSAL(first_fit(request), "has 2 values, but needs 6");
}

TEST(RankOne, TheBootstrapGivesTheErrorOfARegressionOnTheIndex) {
  Noise noise(5);
  Grid values(60, 20);
  for (int i = 0; i < size_of(values.values); ++i)
    values.values[i] = 0.01 * (i - i % 20) / 20 + 0.02 * noise();
  const RankOne fit = fit_rank_one(values);
  const double expected = 0.02 / std::sqrt(60 * variance(fit.index));
  EXPECT_NEAR(root_mean_square(bootstrap_pattern_errors(fit, 1, 0).values) / expected, 1, 0.1);
}

TEST(LeeCarter, TheBootstrapWidensTheForecast) {
  Request request = noisy_fraction("lee-carter", 6);
  const double without = variance(sample_logits(request, {10}, 2000)[0].column(0));
  request.fractions[0].bootstrap = true;
  EXPECT_GT(variance(sample_logits(request, {10}, 2000)[0].column(0)), 1.2 * without);
}

}  // namespace
}  // namespace hearthcast::tests

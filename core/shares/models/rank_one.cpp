#include "core/shares/models/rank_one.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/numerics/checks.h"
#include "core/numerics/linear_algebra.h"
#include "core/numerics/random.h"
#include "core/numerics/statistics.h"

namespace hearthcast {
namespace {

constexpr int kReplicates = 200;
// For a pattern of unit length, whose sum is sqrt(ages) when all ages move alike.
constexpr double kSmallestSafeSum = 0.02;
constexpr double kNoticeableLoading = 0.1;

double dot(std::span<const double> a, std::span<const double> b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

Grid centred(Grid values) {
  for (int age = 0; age < values.columns; ++age) {
    const double level = mean(values.column(age));
    for (int year = 0; year < values.rows; ++year) values(year, age) -= level;
  }
  return values;
}

}  // namespace

RankOne fit_rank_one(const Grid& values) {
  return fit_with_pattern(values, leading_pattern(centred(values)));
}

RankOne fit_with_pattern(const Grid& values, std::vector<double> pattern) {
  const double length = std::sqrt(dot(pattern, pattern));
  for (double& loading : pattern) loading /= length;
  RankOne fit{{}, std::move(pattern), {}, centred(values), 0};
  for (int age = 0; age < values.columns; ++age) fit.level.push_back(mean(values.column(age)));
  const double total = dot(fit.residuals.values, fit.residuals.values);
  for (int year = 0; year < values.rows; ++year) {
    fit.index.push_back(dot(fit.residuals.row(year), fit.pattern));
    for (int age = 0; age < values.columns; ++age)
      fit.residuals(year, age) -= fit.pattern[age] * fit.index[year];
  }
  fit.r_squared = total > 0 ? dot(fit.index, fit.index) / total : 0.0;
  return fit;
}

std::optional<double> usual_scale(const RankOne& fit) {
  const double total = sum(fit.pattern);
  return std::abs(total) >= kSmallestSafeSum ? std::optional(total) : std::nullopt;
}

bool changes_sign(const std::vector<double>& pattern) {
  const auto [lowest, highest] = std::minmax_element(pattern.begin(), pattern.end());
  return std::min(-*lowest, *highest) > kNoticeableLoading * std::max(-*lowest, *highest);
}

std::vector<double> smoothed(std::vector<double> pattern, int passes) {
  const int last = size_of(pattern) - 1;
  for (int pass = 0; pass < passes; ++pass) {
    const std::vector<double> before = pattern;
    for (int age = 0; age <= last; ++age) {
      pattern[age] = (before[std::max(age - 1, 0)] + 2 * before[age] + before[std::min(age + 1, last)]) / 4;
    }
  }
  return pattern;
}

Grid bootstrap_pattern_errors(const RankOne& fit, uint32_t seed, int stream) {
  RandomLanes random({seed, 0}, Component::kBootstrap, stream);
  Grid sample(fit.residuals.rows, fit.residuals.columns);
  Grid errors(kReplicates, sample.columns);
  for (int replicate = 0; replicate < kReplicates; ++replicate) {
    for (int year = 0; year < sample.rows; ++year) {
      const auto drawn = static_cast<int>(uint64_t{random.next()[0]} * sample.rows >> 32);
      for (int age = 0; age < sample.columns; ++age) {
        sample(year, age) = fit.pattern[age] * fit.index[year] + fit.residuals(drawn, age);
      }
    }
    const std::vector<double> pattern = leading_pattern(centred(sample));
    const double sign = dot(pattern, fit.pattern) < 0 ? -1 : 1;
    for (int age = 0; age < sample.columns; ++age)
      errors(replicate, age) = sign * pattern[age] - fit.pattern[age];
  }
  return errors;
}

}  // namespace hearthcast

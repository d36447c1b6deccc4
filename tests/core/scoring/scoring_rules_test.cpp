#include "core/scoring/scoring_rules.h"

#include <gtest/gtest.h>

#include <vector>

#include "core/scoring/score.h"

namespace hearthcast {
namespace {

TEST(ScoringRules, IntervalIsLinearBetweenOrderStatistics) {
  const Bounds interval = central_interval(std::vector<float>{0, 10, 20, 40, 80}, 0.8);
  EXPECT_NEAR(interval.lower, 4, 1e-12);
  EXPECT_NEAR(interval.upper, 64, 1e-12);
}

TEST(ScoringRules, IntervalScoreChargesWidthAndMisses) {
  EXPECT_NEAR(interval_score({10, 30}, 0.8, 25), 20, 1e-12);
  EXPECT_NEAR(interval_score({10, 30}, 0.8, 33), 50, 1e-12);
  EXPECT_NEAR(interval_score({10, 30}, 0.95, 9), 60, 1e-12);
}

TEST(ScoringRules, CrpsOfOnePathIsItsDistance) { EXPECT_EQ(crps(std::vector<float>{7}, 3), 4); }

TEST(ScoringRules, CrpsOfAUniformSampleHasItsClosedForm) {
  std::vector<float> sample(1000);
  for (size_t i = 0; i < sample.size(); ++i) sample[i] = (i + 0.5F) / 1000;
  EXPECT_NEAR(crps(sample, 0.3), 0.3 * 0.3 - 0.3 + 1.0 / 3, 1e-6);
  EXPECT_NEAR(crps(sample, 2), 1.5 - 1.0 / 6, 1e-6);
}

TEST(PoolScores, WeighsOriginsAlikeAndIntervalsByTheirCells) {
  const std::vector<Score> pooled = pool_scores({
      {10, 1, 0.02, {{"", 1, 0.01, 0.01, 1}}, 10, {{0.8, 1.0}}, 100, 10},
      {5, 1, 0.01, {}, 10, {{0.8, 0.5}}, 50, 5},
      {10, 1, 0.04, {{"", 1, 0.03, -0.03, 0}}, 30, {{0.8, 0.6}}, 200, 30},
      {10, 1, 0.06, {}, 0, {{0.8, kNone}}},
  });
  ASSERT_EQ(pooled.size(), 2);
  EXPECT_EQ(pooled[0].horizon, 5);
  const Score& score = pooled[1];
  EXPECT_EQ(score.forecasts, 3);
  EXPECT_DOUBLE_EQ(score.misplaced, 0.04);
  EXPECT_DOUBLE_EQ(score.households[0].error, 0.02);
  EXPECT_DOUBLE_EQ(score.households[0].bias, -0.01);
  EXPECT_DOUBLE_EQ(score.coverage[0].achieved, 0.7);
  EXPECT_DOUBLE_EQ(score.interval_score, 175);
  EXPECT_DOUBLE_EQ(score.crps, 25);
}

}  // namespace
}  // namespace hearthcast

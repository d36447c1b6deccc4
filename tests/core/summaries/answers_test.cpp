#include "core/summaries/answers.h"

#include "core/summaries/summary.h"
#include "tests/core/support/requests.h"

namespace hearthcast::tests {
namespace {

constexpr int kPaths = 20000;

// A random walk from 100 with drift 1 and steps of standard deviation 2, over four years.
SeriesPaths random_walk() {
  Noise noise(1);
  SeriesPaths paths{2020, 100, 4, {}};
  for (int i = 0; i < 4 * kPaths; ++i) {
    paths.values.push_back(
        static_cast<float>((i < kPaths ? 100 : paths.values[i - kPaths]) + 1 + 2 * noise()));
  }
  return paths;
}

TEST(Answers, MatchTheNormalDistribution) {
  const Answer answer = answer_question(random_walk(), {2024, 2023, 112, 0.8, 0.2, 3});
  EXPECT_NEAR(answer.chance_above_threshold, 0.02275, 0.005);  // Two standard deviations up.
  EXPECT_NEAR(answer.chance_below_jump_off, 0.15866, 0.011);   // One down.
  EXPECT_NEAR(answer.change.high, 1 + 2 * 1.28155, 0.1);       // One step, not the spread of two years.
  EXPECT_NEAR(answer.chance_of_rise, 0.69146, 0.014);
  EXPECT_NEAR(answer.dwellings.median, 104 / 0.8, 0.2);
  EXPECT_NEAR(answer.plan, (104 + 4 * 0.67449) / 0.8, 0.2);
  EXPECT_NEAR(sum(answer.shares), 1, 1e-9);
}

TEST(Answers, ThePlanHasTheLeastExpectedLoss) {
  const SeriesPaths paths = random_walk();
  const double plan = answer_question(paths, {2024, 2020, 0, 0.8, 0, 5}).plan;
  const auto loss = [&](double planned) {
    double total = 0;
    for (const float need : paths.in_year(2024))
      total += need > planned ? 5 * (need - planned) : planned - need;
    return total;
  };
  EXPECT_LT(loss(plan), std::min(loss(plan - 0.05), loss(plan + 0.05)));
}

TEST(Answers, IndependentYearsStayInsideABandWithTheProductOfTheirChances) {
  Noise noise(2);
  SeriesPaths paths{2020, 0, 3, std::vector<float>(3 * kPaths)};
  for (float& value : paths.values) value = static_cast<float>(noise());
  EXPECT_NEAR(answer_question(paths, {2023, 2020}).always_inside, 0.8 * 0.8 * 0.8, 0.014);
}

TEST(Answers, ADifferenceIsPathByPathInTheCommonYears) {
  const SeriesPaths gap =
      difference({2020, 0, 3, {1, 2, 3, 4, 5, 6}}, {2021, 0, 5, {1, 1, 2, 5, 0, 0, 0, 0, 0, 0}});
  EXPECT_EQ(gap.jump_off, 2021);
  EXPECT_EQ(gap.values, (std::vector<float>{2, 3, 3, 1}));
  EXPECT_REFUSAL(difference({2020, 0, 1, {1}}, {2030, 0, 1, {1}}), "no year in common");
}

TEST(Summary, TheErrorOfAQuantileIsItsAsymptoticStandardError) {
  Noise noise(3);
  std::vector<double> errors;
  for (int trial = 0; trial < 50; ++trial) {
    std::vector<float> sample(3000);
    for (float& value : sample) value = static_cast<float>(noise());
    errors.push_back(Summariser({0.9})(sample).quantile_errors[0]);
  }
  EXPECT_NEAR(mean(errors) / (std::sqrt(0.09 / 3000) / 0.175498), 1,
              0.1);  // Over the density at that quantile.
}

}  // namespace
}  // namespace hearthcast::tests

#include "core/summaries/summary.h"

#include <algorithm>

#include "tests/core/support/requests.h"

namespace hearthcast::tests {
namespace {

TEST(Summary, MatchesNumPy) {
  const Summary summary = Summariser({0, 0.1, 0.5, 0.975, 1})(std::vector<float>{7, 1, 3, 9, 20});
  EXPECT_EQ(summary.mean, 8);
  EXPECT_NEAR(summary.cv, std::sqrt(55.0) / 8, 1e-15);
  EXPECT_THAT(summary.quantiles,
              ::testing::Pointwise(::testing::DoubleNear(1e-12), {1.0, 1.8, 7.0, 18.9, 20.0}));
}

TEST(Summary, QuantilesAreThoseOfTheSortedSampleForAnyShape) {
  Noise noise(9);
  const std::vector probabilities{0.025, 0.1, 0.165, 0.5, 0.9, 0.975};
  Summariser summarise(probabilities);
  for (int count = 1; count < 700; count += 7) {
    std::vector<float> sample(count);
    for (float& value : sample)
      value = static_cast<float>(count % 3 == 0   ? std::round(noise())
                                 : count % 3 == 1 ? std::exp(8 * noise())
                                                  : -1e7 + noise());
    const Summary summary = summarise(sample);
    std::sort(sample.begin(), sample.end());
    for (size_t q = 0; q < probabilities.size(); ++q) {
      const double place = probabilities[q] * (count - 1);
      const double low = sample[static_cast<int>(place)];
      EXPECT_DOUBLE_EQ(summary.quantiles[q], low + (place - std::floor(place)) *
                                                       (sample[static_cast<int>(std::ceil(place))] - low));
    }
  }
}

TEST(Summary, RefusesValuesThatAreNotNumbers) {
  EXPECT_REFUSAL(Summariser({0.5})(std::vector<float>{1, std::nanf("")}), "overflowed");
}

}  // namespace
}  // namespace hearthcast::tests

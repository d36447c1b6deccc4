#include "core/numerics/lane_math.h"
#include "core/numerics/portable_math.h"

#include "tests/core/support/requests.h"

namespace hearthcast::tests {
namespace {

TEST(PortableMath, AgreesWithTheStandardLibrary) {
  for (int step = -7000; step <= 7000; ++step) {
    const double x = step * 0.0997;
    EXPECT_NEAR(portable::exp(x) / std::exp(x), 1, 5e-16) << x;
    EXPECT_NEAR(portable::log(std::exp(x)), x, 4e-16 * std::max(1.0, std::abs(x))) << x;
  }
  EXPECT_NEAR(portable::pow(2, 0.5), std::sqrt(2.0), 1e-15);
}

TEST(PortableMath, HandlesTheEnds) {
  EXPECT_EQ(portable::exp(-1000), 0);
  EXPECT_TRUE(std::isinf(portable::exp(1000)));
  EXPECT_TRUE(std::isnan(portable::log(-1)));
  EXPECT_EQ(portable::pow(0, 0.2), 0);
  EXPECT_EQ(portable::logistic(-1000), 0);
}

TEST(LaneMath, IsAccurateToFloatPrecision) {
  for (int step = -5900; step <= 5900; ++step) {
    const float x = static_cast<float>(step) * 0.01F;
    const auto exact = static_cast<float>(std::exp(double{x}));
    EXPECT_NEAR(lanes::exp(lanes::all(x))[0] / exact, 1, 4e-7) << x;
    // The logit itself is a float, and so is exact only to this much of its size.
    const lanes::Odds odds = lanes::odds(lanes::all(x));
    EXPECT_NEAR(odds.of[1] / odds.against[1] / exact, 1, 3e-7 + 6e-8 * std::abs(x)) << x;
  }
}

TEST(Statistics, MatchIndependentValues) {
  EXPECT_NEAR(chi_square_tail(3.3, 6), 0.770360195955, 1e-11);  // scipy.stats.chi2.sf
  EXPECT_EQ(median({4, 1, 3, 2}), 2.5);
  EXPECT_EQ(root_mean_square(std::vector{3.0, kNone, -3.0}), 3);
  EXPECT_EQ(interpolate(std::vector{0, 10}, std::vector{1.0, 2.0}, 5), 1.5);
  EXPECT_EQ(interpolate(std::vector{0, 10}, std::vector{1.0, 2.0}, 50), 2);
}

}  // namespace
}  // namespace hearthcast::tests

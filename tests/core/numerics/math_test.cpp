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
  for (int step = -8700; step <= 8700; ++step) {
    const float x = static_cast<float>(step) * 0.01F;
    EXPECT_NEAR(lanes::power_of_two(lanes::all(x))[0] / std::exp2(double{x}), 1, 3e-7) << x;
  }
  for (const double wild : {88.0, 1e3, 1e7, 1e11}) {
    EXPECT_GT(lanes::power_of_two(lanes::all(wild))[0], 1e25) << wild;
    EXPECT_LT(lanes::power_of_two(lanes::all(-wild))[0], 1e-25) << wild;
    EXPECT_GT(lanes::power_of_two(lanes::all(-wild))[0], 0) << wild;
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

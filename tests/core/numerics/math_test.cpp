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
    EXPECT_NEAR(lanes::log(lanes::all(exact))[1], x, 2e-7 * std::max(1.0F, std::abs(x))) << x;
    const float angle = x / 75.2F;
    EXPECT_NEAR(lanes::small_sine_cosine(lanes::all(angle)).sine[2], std::sin(angle), 4e-7);
    EXPECT_NEAR(lanes::small_sine_cosine(lanes::all(angle)).cosine[3], std::cos(angle), 2e-7);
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

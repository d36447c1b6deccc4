#include "core/population/life_table.h"

#include <gmock/gmock.h>

#include <cmath>

namespace hearthcast {
namespace {

TEST(LifeTable, AConstantRateGivesItsInverse) {
  EXPECT_NEAR(life_expectancy(std::vector(101, 0.02)), 50, 1e-5);
}

TEST(LifeTable, SurvivalOfAConstantRateIsExponential) {
  const std::vector<double> ratios = survival_ratios(std::vector(101, 0.02));
  EXPECT_NEAR(ratios[50], std::exp(-0.02), 1e-6);
  EXPECT_NEAR(ratios[100], std::exp(-0.02), 1e-5);
}

TEST(LifeTable, ScalesToAnyLifeExpectancy) {
  for (const double target : {15.0, 60.0, 80.0, 105.0}) {
    std::vector<double> rates;
    for (int age = 0; age <= 100; ++age) rates.push_back(3e-4 + 0.05 * std::exp(0.1 * (age - 80)));
    scale_to_life_expectancy(rates, target);
    EXPECT_NEAR(life_expectancy(rates), target, 1e-6);
  }
}

}  // namespace
}  // namespace hearthcast

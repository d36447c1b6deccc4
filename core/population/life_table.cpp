#include "core/population/life_table.h"

#include <algorithm>
#include <cmath>

#include "core/numerics/checks.h"
#include "core/numerics/portable_math.h"

namespace hearthcast {
namespace {

constexpr int kMostIterations = 60;

double scaled_expectancy(std::span<const double> rates, double factor) {
  double total = 0;
  walk_life_table<double>(
      size_of(rates), [&](int age) { return std::min(rates[age] * factor, kHighestDeathRate); },
      [&total](int /*age*/, double lived) { total += lived; });
  return total;
}

}  // namespace

std::vector<double> person_years(std::span<const double> death_rates) {
  std::vector<double> years(death_rates.size());
  walk_life_table<double>(
      size_of(years), [&](int age) { return std::min(death_rates[age], kHighestDeathRate); },
      [&years](int age, double lived) { years[age] = std::max(0.0, lived); });
  return years;
}

double life_expectancy(std::span<const double> death_rates) { return scaled_expectancy(death_rates, 1); }

void scale_to_life_expectancy(std::span<double> death_rates, double target) {
  // The secant method on the log of the factor, in which life expectancy is nearly a straight line.
  double before = 0;
  double gap_before = life_expectancy(death_rates) - target;
  double now = std::clamp(gap_before / 10, -1.0, 1.0);
  for (int i = 0; i < kMostIterations; ++i) {
    const double gap = scaled_expectancy(death_rates, portable::exp(now)) - target;
    if (std::abs(gap) < 1e-7 || gap == gap_before) break;
    const double step = std::clamp(gap * (now - before) / (gap_before - gap), -1.0, 1.0);
    before = now;
    gap_before = gap;
    now += step;
  }
  const double factor = portable::exp(now);
  for (double& rate : death_rates) rate = std::min(rate * factor, kHighestDeathRate);
}

std::vector<double> survival_ratios(std::span<const double> death_rates) {
  const std::vector<double> lived = person_years(death_rates);
  const int open = size_of(lived) - 1;
  std::vector<double> ratios{lived[0]};
  for (int age = 1; age <= open; ++age) {
    const double exposed = lived[age - 1] + (age == open ? lived[open] : 0.0);
    ratios.push_back(exposed > 0 ? lived[age] / exposed : 0.0);
  }
  return ratios;
}

}  // namespace hearthcast

// The period life table by single age. Deaths fall evenly over each year of age but the first, and the
// open group dies at a constant rate.
#pragma once

#include <span>
#include <vector>

namespace hearthcast {

// The part of their first year that infants who die have lived: the life table's a(0).
inline constexpr float kInfantLifetime = 0.125F;
// The highest death rate that a year of age can have: at this rate nobody completes it.
inline constexpr double kHighestDeathRate = 2;

// Calls `visit(age, person_years)` for one newborn: the life table's L(x). `Number` is double or Floats,
// and `rate_at(age)` is at most kHighestDeathRate.
template <typename Number>
void walk_life_table(int ages, auto&& rate_at, auto&& visit) {
  Number alive = Number{} + 1.0F;
  for (int age = 0; age + 1 < ages; ++age) {
    const Number rate = rate_at(age);
    const Number lived = alive / (1.0F + rate * (age == 0 ? 1 - kInfantLifetime : 0.5F));
    visit(age, lived);
    alive -= lived * rate;
  }
  visit(ages - 1, alive / rate_at(ages - 1));
}

std::vector<double> person_years(std::span<const double> death_rates);
double life_expectancy(std::span<const double> death_rates);

// Multiplies all rates by the factor that gives this life expectancy at birth.
void scale_to_life_expectancy(std::span<double> death_rates, double target);

// The chance of being alive on the next 1 January, by the age then: for age 0 that of the year's
// newborns, and for the open age that of the open group and the age below it together.
std::vector<double> survival_ratios(std::span<const double> death_rates);

}  // namespace hearthcast

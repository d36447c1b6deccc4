#pragma once

#include <span>
#include <vector>

#include "core/data/table.h"

namespace hearthcast {

// Spreads counts by age group over single ages from 0 to the open age, which stays one group. The
// cumulative count is interpolated by a monotone cubic, so every group keeps its total and no count is
// negative. Ages below the first group get zero.
std::vector<double> graduate(const std::vector<int>& ages, std::span<const double> counts);

// The population of one year (an index), by sex and single age.
std::vector<double> single_age_population(const Table& table, int year);

}  // namespace hearthcast

// What a table's past says of survival, births and migration, when it counts nothing but persons.
#pragma once

#include <vector>

#include "core/population/trend/trend_standard.h"

namespace hearthcast {

struct MortalityLevel {
  double level = 0;  // At the jump-off, for TrendStandard::at_level.
  double slope = 0;  // A year.
  double variance = 0;
};

struct TrendHistory {
  std::vector<double> jump_off;  // Persons by cell.
  std::array<MortalityLevel, kSexes> mortality{};
  // By the cell at a year's end: the log of what cohorts gain beyond their survival, and their recent size.
  std::vector<double> gains;
  std::vector<double> exposed;
  double fertility = 0;  // Children per woman, counted when they enter the table.
  double share_of_boys = 0;
  // The net rate below the old age: its recent mean, and how far steps have strayed from that.
  double migration = 0;
  double migration_spread = 0;
  int steps = 0;
};

// Few people say little, so estimates are shrunk towards those of `peers`, which may be null.
TrendHistory read_history(const Table& table, const TrendStandard& standard, const TrendHistory* peers,
                          const TrendConstants& constants);

// Those who are a year younger than a cell, and for the open age its own people too.
inline double exposed_to(std::span<const double> persons, int cell, int ages) {
  const int age = cell % ages;
  return age == 0 ? 0 : persons[cell - 1] + (age + 1 == ages ? persons[cell] : 0);
}

// The women, weighted by their part of the children.
double mothers_of(std::span<const double> persons, const TrendStandard& standard);

}  // namespace hearthcast

// The truth behind Exampleland, a synthetic country: every figure here is made up.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "core/numerics/grid.h"

namespace hearthcast::exampleland {

inline constexpr int kOpenAge = 95;
inline constexpr int kAges = kOpenAge + 1;
inline constexpr int kPositions = 9;
inline constexpr uint32_t kSeed = 1;

std::vector<std::string> position_ids();

// What happens in one calendar year, by cell (sex and single age on its 1 January).
struct YearRates {
  Grid deaths;  // [cell][position]: the chance of dying.
  Grid moves;   // [cell][from * kPositions + to]: a survivor's chance of ending the year in `to`.
  Grid births;  // [woman's age][position]: children per woman that are alive at the year's end.
  // [cell][position]: net migrants, who join the survivors of that cell at the year's end.
  Grid migrants;
  double share_of_boys = 0;
};

class Rates {
 public:
  explicit Rates(uint32_t seed = kSeed);
  // Stated levels and drifts, times that year's seeded shocks. Any year may be asked for.
  YearRates in_year(int year) const;

 private:
  uint32_t seed_;
  Grid move_shapes_;  // [move][cell]
  std::vector<double> death_shape_;
  std::vector<double> birth_shape_;
  std::vector<double> migration_shape_;
};

}  // namespace hearthcast::exampleland

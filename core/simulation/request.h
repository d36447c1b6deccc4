// Everything that decides a forecast. The result is a pure function of this value.
#pragma once

#include <cstdint>
#include <vector>

#include "core/data/classification.h"
#include "core/population/options.h"
#include "core/shares/options.h"
#include "core/shares/tree.h"

namespace hearthcast {

// How couples are counted when the men and the women in them differ in number.
enum class CoupleCount { kHalf, kHarmonic };

// kShares: institutions follow their shares like any position. Otherwise their total is a constraint.
enum class Institutions { kShares, kConstant, kGiven };

struct HouseholdOptions {
  CoupleCount couples = CoupleCount::kHalf;
  Institutions institutions = Institutions::kShares;
  // kGiven: places in these years, joined by straight lines from the jump-off and level after the last.
  std::vector<int> capacity_years;
  std::vector<double> capacity;
  // Men and women in each kind of couple keep their jump-off ratio.
  bool coherent = false;
};

struct Request {
  Table table;
  Classification positions;
  int age_width = 5;  // Narrower age groups are joined before shares are modelled.
  std::vector<Split> tree;
  int fit_from = 0;
  int fit_to = 0;  // The jump-off year.
  std::vector<int> breaks;
  int min_age = 15;  // Shares of younger ages stay as at the jump-off.
  ModelOptions model;
  std::vector<FractionOptions> fractions;  // One for each split of the tree.
  ErrorOptions errors;
  HouseholdOptions households;
  PopulationOptions population;
  int to = 0;
  uint32_t seed = 1;
};

// Which errors a simulation draws. Switching one off leaves the draws of the others as they were.
struct Sources {
  bool population = true;
  bool innovation = true;
  bool drift = true;
  bool fit = true;
};

inline constexpr Sources kNoErrors{false, false, false, false};

}  // namespace hearthcast

// Everything that decides a forecast. The result is a pure function of this value.
#pragma once

#include <cstdint>
#include <vector>

#include "core/data/classification.h"
#include "core/population/options.h"
#include "core/settings/setting.h"
#include "core/shares/options.h"
#include "core/shares/tree.h"

namespace hearthcast {

enum class CoupleCount { kHalf, kHarmonic };

// kShares: institutions follow their shares like any position. Otherwise their total is a constraint.
enum class Institutions { kShares, kConstant, kGiven };

struct HouseholdOptions {
  HEARTHCAST_SETTING(CoupleCount, couples, CoupleCount::kHalf, .label = "Count couples as",
                     .help = "Their men and women can differ in number.",
                     .choices = {{"half", "Half the partners"},
                                 {"harmonic", "Harmonic mean of men and women"}},
                     .panel = "none");
  HEARTHCAST_SETTING(Institutions, institutions, Institutions::kShares, .label = "Places in institutions",
                     .help = "Policy often sets them.",
                     .choices = {{"shares", "Follow the shares"},
                                 {"constant", "Stay as they are"},
                                 {"given", "Are given"}},
                     .flag = "none", .panel = "none");
  // kGiven: places in these years, joined by straight lines from the jump-off and level after the last.
  std::vector<int> capacity_years;
  std::vector<double> capacity;
  HEARTHCAST_SETTING(bool, coherent, false, .label = "Balance the sexes in couples",
                     .help = "Men and women keep their jump-off ratio. The cohort model switches it on.",
                     .choices = {{"off"}, {"on"}}, .flag = "coherence", .panel = "none");
};

struct Request {
  Table table;
  Classification positions;
  HEARTHCAST_SETTING(
      int, age_width, 5, .label = "Width of age groups",
      .help = "Narrower groups are joined. A table of your own starts at 1, which keeps its groups.",
      .unit = "years", .low = 1, .high = 20, .panel = "trend");
  std::vector<Split> tree;
  int fit_from = 0;
  int fit_to = 0;  // The jump-off year.
  std::vector<int> breaks;
  HEARTHCAST_SETTING(int, min_age, 15, .label = "Youngest modelled age",
                     .help = "Younger ages keep their last shares.", .low = 0, .high = kOldestAge,
                     .panel = "trend", .group = "fit");
  ModelOptions model;
  std::vector<FractionOptions> fractions;  // One for each split of the tree.
  ErrorOptions errors;
  HouseholdOptions households;
  PopulationOptions population;
  int to = 0;
  HEARTHCAST_SETTING(uint32_t, seed, 1, .label = "Seed", .help = "Another gives other random numbers.",
                     .low = 0, .high = UINT32_MAX, .panel = "none");
  // The table does not tell the sexes apart. Its two halves are then simulated as one.
  bool sexless = false;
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

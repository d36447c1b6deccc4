#include "core/scoring/scored_series.h"

#include <algorithm>

namespace hearthcast {
namespace {

constexpr int kScoredAgeWidth = 5;

std::vector<std::vector<std::string>> scored_positions(const Classification& classification) {
  std::vector<std::vector<std::string>> groups;
  for (const Position& position : classification) {
    std::vector<std::string> group;
    for (const Position& other : classification) {
      const bool same_couples = position.role == Role::kPartner && other.role == Role::kPartner &&
                                !position.household_type.empty() &&
                                other.household_type == position.household_type;
      if (same_couples || other.id == position.id) group.push_back(other.id);
    }
    if (group.front() == position.id) groups.push_back(group);
  }
  return groups;
}

void add_households(const Classification& classification, ScoredSeries& scored) {
  for (const Position& position : classification) {
    if (position.households_per_person == 0) continue;
    const auto add_to = [&](const std::string& type) {
      if (index_of(scored.household_types, type) < 0) {
        scored.household_types.push_back(type);
        scored.series.push_back({{Unit::kHouseholds}});
      }
      scored.series[scored.cells + index_of(scored.household_types, type)].measure.positions.push_back(
          position.id);
    };
    add_to("");
    if (!position.household_type.empty()) add_to(position.household_type);
  }
}

}  // namespace

ScoredSeries scored_series(const Classification& classification, const std::vector<int>& ages, int min_age) {
  ScoredSeries scored;
  const std::vector<int> bounds = widened_ages(ages, kScoredAgeWidth);
  for (const std::vector<std::string>& positions : scored_positions(classification)) {
    for (int sex = 0; sex < kSexes; ++sex) {
      for (int age = age_group_of(bounds, min_age); age < size_of(bounds); ++age) {
        const int oldest = oldest_in(bounds, age);
        scored.series.push_back({{Unit::kPersons, positions, sex, bounds[age], oldest}});
      }
    }
  }
  scored.cells = size_of(scored.series);
  add_households(classification, scored);
  return scored;
}

}  // namespace hearthcast

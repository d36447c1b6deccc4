// What a back-test compares with the outcome.
#pragma once

#include <string>
#include <vector>

#include "core/simulation/series.h"

namespace hearthcast {

struct ScoredSeries {
  // First the cells: persons by sex, five-year age group from `min_age`, and position, with partners in
  // one type of household taken together. Then households, one series for each of `household_types`.
  std::vector<Series> series;
  int cells = 0;
  std::vector<std::string> household_types;  // An empty name for all households comes first.
};

ScoredSeries scored_series(const Classification& classification, const std::vector<int>& ages, int min_age);

}  // namespace hearthcast

// What a request can ask of the multistate model.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/data/table.h"

namespace hearthcast {

enum class Event { kMove, kDeath, kEmigration, kImmigration, kBirth };

// One line of a user's table of rates. Ages are those on 1 January of the year of the event.
struct RateRecord {
  Event event = Event::kMove;
  int sex = kFemale;
  int first_age = 0;
  int last_age = kOldestAge;
  std::string from;  // For a birth, the mother's position. Empty stands for all, except in a move.
  std::string to;    // Of a move, and of immigrants.
  double value = 0;  // A year's rate or probability; for immigration, persons a year in the whole age group.
  std::optional<int> year;  // Without one, the record holds in all years.

  bool operator==(const RateRecord&) const = default;
};

struct PossibleMoves {
  std::string from;
  std::vector<std::string> to;

  bool operator==(const PossibleMoves&) const = default;
};

// A yearly total from another forecast. Given years are joined by straight lines, and level outside them.
struct OutsideTotal {
  Event event = Event::kBirth;
  int year = 0;
  double persons = 0;

  bool operator==(const OutsideTotal&) const = default;
};

struct MultistateOptions {
  int step = 1;  // Years, and the width of the age groups: 1 or 5.
  // Moves, deaths and births are each estimated from the stocks where no record gives them.
  std::vector<RateRecord> rates;
  bool probabilities = false;  // The records are one-year probabilities, not rates.
  int trend_years = 0;         // The trend in the rates of moves goes on for this long.
  double share_of_boys = 0.513;

  // Estimation. A position that `moves` does not name can be entered from all and left for all.
  std::vector<PossibleMoves> moves;
  int estimation_years = 5;
  double turnover = 0.02;  // The yearly rate of each possible move before it is fitted.

  // Consistency.
  bool balance_unions = true;
  bool fixed_capacity = false;
  std::vector<OutsideTotal> totals;

  bool operator==(const MultistateOptions&) const = default;
};

}  // namespace hearthcast

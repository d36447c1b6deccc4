#pragma once

#include "core/data/exampleland_rates.h"
#include "core/data/table.h"

namespace hearthcast::exampleland {

inline constexpr int kFirstYear = 1995;
inline constexpr int kLastYear = 2025;

// The synthetic register: about five million people by single age in nine positions, rounded to whole
// persons. A later `last_year` reveals the future that a forecast should find.
// Links name this table by its hash, so its numbers must never change.
Table generate(uint32_t seed = kSeed, int last_year = kLastYear);

}  // namespace hearthcast::exampleland

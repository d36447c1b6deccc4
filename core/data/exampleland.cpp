#include "core/data/exampleland.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace hearthcast::exampleland {
namespace {

// The country starts empty and is filled by fixed birth cohorts, until it has mothers of its own.
constexpr int kFoundingYear = 1880;
constexpr int kFirstYearOfOwnBirths = 1946;
constexpr double kFoundingBirths = 56000;

Grid next_year(const Grid& persons, const YearRates& rates, int year) {
  Grid next(persons.rows, kPositions);
  double births = 0;
  for (int cell = 0; cell < persons.rows; ++cell) {
    const int age = cell % kAges;
    const int older = age == kOpenAge ? cell : cell + 1;
    for (int from = 0; from < kPositions; ++from) {
      if (cell >= kAges) births += persons(cell, from) * rates.births(age, from);
      const double survivors = persons(cell, from) * (1 - rates.deaths(cell, from));
      for (int to = 0; to < kPositions; ++to)
        next(older, to) += survivors * rates.moves(cell, from * kPositions + to);
      next(older, from) += rates.migrants(cell, from);
    }
  }
  if (year < kFirstYearOfOwnBirths) births = kFoundingBirths;
  next(0, 0) = births * rates.share_of_boys;
  next(kAges, 0) = births * (1 - rates.share_of_boys);
  return next;
}

}  // namespace

Table generate(uint32_t seed, int last_year) {
  check_between("Exampleland's last year", last_year, kFirstYear, 2100);
  Table table{{}, std::vector<int>(kAges), position_ids(), {}};
  std::iota(table.ages.begin(), table.ages.end(), 0);
  const Rates rates(seed);
  Grid persons(kSexes * kAges, kPositions);
  for (int year = kFoundingYear; year < last_year; ++year) {
    persons = next_year(persons, rates.in_year(year), year);
    if (year + 1 < kFirstYear) continue;
    table.years.push_back(year + 1);
    for (const double count : persons.values) table.counts.push_back(std::round(count));
  }
  return table;
}

}  // namespace hearthcast::exampleland

// The multistate model's rates, by sex and single age on 1 January.
#pragma once

#include <vector>

#include "core/data/table.h"
#include "core/numerics/grid.h"

namespace hearthcast {

// No estimated rate is higher. It leaves under 1% of a position in place after a year.
inline constexpr double kHighestRate = 5;

// Of one year. A row is a cell, or a cohort in a projection.
struct TransitionRates {
  Grid moves;   // [row][from * positions + to]
  Grid deaths;  // [row][position], as are the next four.
  Grid emigration;
  Grid births;
  Grid immigrants;  // Persons.
  Grid gains;       // Immigrants for each resident, where migration is estimated.

  TransitionRates() = default;
  TransitionRates(int rows, int positions);
  int positions() const { return deaths.columns; }
};

// The rates of several years, and where they come from.
struct RateSeries {
  std::vector<int> years;  // Ascending.
  std::vector<TransitionRates> rates;
  bool moves_given = false;
  bool deaths_given = false;
  bool births_given = false;
  // Without births, by sex: the table's youngest age over the women who are 20 to 39 years older.
  std::vector<double> child_woman_ratios;

  // Straight lines between the years. After the last, the rates of moves keep changing by the mean factor
  // of the series for `trend_years`, and the others are held.
  TransitionRates in_year(int year, int trend_years) const;
};

// Turns one-year probabilities into rates, on the assumption of at most one event in a year.
TransitionRates as_rates(TransitionRates probabilities);

// One row's matrix of rates times `years`, from row position to column position. The diagonal holds all
// ways out of a position, so that rows sum to minus the rate of leaving the population.
Grid rate_matrix(const TransitionRates& rates, int row, double years);

// The table on single ages from its first to its open age. Every group keeps its count in each position.
Table on_single_ages(const Table& table);

}  // namespace hearthcast

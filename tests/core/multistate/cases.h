// Tables, rates and measures that the tests of the multistate model share.
#pragma once

#include <gmock/gmock.h>

#include <cmath>

#include "core/data/exampleland.h"
#include "core/multistate/multistate.h"
#include "core/multistate/projection.h"
#include "core/numerics/statistics.h"

namespace hearthcast::multistate_tests {

inline Classification nine_positions() {
  return {{"CHLD", {}, Role::kChild},
          {"SIN0"},
          {"COH0", {}, Role::kPartner, "cohabiting"},
          {"COH+", {}, Role::kPartner, "cohabiting"},
          {"MAR0", {}, Role::kPartner, "married"},
          {"MAR+", {}, Role::kPartner, "married"},
          {"SIN+"},
          {"OTHR"},
          {"INST", {}, Role::kInstitution}};
}

inline ShareData data_of(const Table& table, const Classification& positions = nine_positions(),
                         const std::vector<int>& breaks = {}) {
  return observe(table, positions, build_tree(default_tree(positions, false), table.positions), 15, breaks);
}

inline const Table& truth() {
  static const Table kTable = exampleland::generate();
  return kTable;
}

inline Table in_fives(const Table& table) {
  return regroup_ages(table, widened_ages(table.ages, 5), "The table");
}

// Exampleland's true one-year probabilities in the years from `first` to `last`, as a user's records.
inline MultistateOptions true_rates(int first, int last) {
  using exampleland::kAges;
  using exampleland::kPositions;
  MultistateOptions options;
  options.probabilities = true;
  options.balance_unions = false;
  const std::vector<std::string> ids = exampleland::position_ids();
  for (int year = first; year <= last; ++year) {
    const exampleland::YearRates rates = exampleland::Rates().in_year(year);
    for (int cell = 0; cell < kSexes * kAges; ++cell) {
      const int age = cell % kAges;
      const auto add = [&](Event event, int from, int to, double value) {
        if (value > 0)
          options.rates.push_back({event, cell / kAges, age, age, ids[from], ids[to], value, year});
      };
      for (int p = 0; p < kPositions; ++p) {
        add(Event::kDeath, p, p, rates.deaths(cell, p));
        add(Event::kImmigration, p, p, rates.migrants(cell, p));
        if (cell >= kAges) add(Event::kBirth, p, p, rates.births(age, p));
        for (int to = 0; to < kPositions; ++to) {
          if (to != p)
            add(Event::kMove, p, to, (1 - rates.deaths(cell, p)) * rates.moves(cell, p * kPositions + to));
        }
      }
    }
  }
  return options;
}

inline Table project(const ShareData& data, const MultistateOptions& options, int horizon,
                     std::vector<Accounts>* accounts = nullptr) {
  return project_multistate(fit_multistate_rates(data, options), options, horizon, accounts);
}

// The share of people in the wrong position in the last year of each table, by five-year ages, with the
// observed population given.
inline double misplaced(const Table& forecast, const Table& observed) {
  const Table ours = in_fives(select_years(forecast, forecast.years.back(), forecast.years.back()));
  const Table real = in_fives(select_years(observed, observed.years.back(), observed.years.back()));
  double wrong = 0;
  for (int cell = 0; cell < real.cell_count(); ++cell) {
    for (int p = 0; p < size_of(real.positions); ++p)
      wrong += std::abs(ours.at(0, cell, p) / ours.population(0, cell) * real.population(0, cell) -
                        real.at(0, cell, p));
  }
  return wrong / 2 / sum(real.counts);
}

inline void expect_refusal(const ShareData& data, const MultistateOptions& options,
                           const std::string& words) {
  EXPECT_THAT([&] { project(data, options, 5); }, testing::ThrowsMessage<Refusal>(testing::HasSubstr(words)));
}

}  // namespace hearthcast::multistate_tests

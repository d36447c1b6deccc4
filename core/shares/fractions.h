// From a table of persons to the time series that share models fit.
#pragma once

#include <string>
#include <vector>

#include "core/data/table.h"
#include "core/numerics/grid.h"
#include "core/shares/tree.h"

namespace hearthcast {

enum class CellKind {
  kModelled,
  kHeld,        // Too young, or in a fixed fraction: no trend and no error.
  kAlwaysZero,  // Nobody was ever on the side `of`.
  kAlwaysOne,   // Nobody was ever on the side `against`.
};

// The change between two observed years that has no break in it.
struct Step {
  int to = 0;  // An index into the years; the step starts at `to` - 1.
  int years = 1;
};

struct FractionSeries {
  std::string id;
  std::vector<int> years;
  std::vector<int> ages;
  int first_age = 0;  // The index of the youngest age group that is modelled.
  Grid of;            // [year][cell], persons
  Grid against;
  Grid logits;  // [year][cell]; the papers' xi(x, t)
  // The latest logit of each cell that rests on at least one person.
  std::vector<double> jump_off;
  std::vector<CellKind> kinds;
  std::vector<Step> steps;
  Grid persons;  // [year][cell], in all positions

  int age_count() const { return size_of(ages); }
  int cell_count() const { return kSexes * age_count(); }
  bool modelled(int cell) const { return kinds[cell] == CellKind::kModelled; }
  bool any_modelled() const;
};

// Half a person is added to both sides, so that zeros are ordinary.
double empirical_logit(double of, double against);

// A break is the first year of a new method: the step into it is left out.
std::vector<Step> usable_steps(const std::vector<int>& years, const std::vector<int>& breaks);

std::vector<FractionSeries> observe_fractions(const Table& table, const FractionTree& tree, int min_age,
                                              const std::vector<int>& breaks);

// Refuses a series with fewer steps than `purpose` needs, and says what would work.
void require_steps(const FractionSeries& series, int count, const std::string& purpose);

}  // namespace hearthcast

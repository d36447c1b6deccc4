// A random field over birth cohorts, drawn once for a path and read at the ages they have reached.
#pragma once

#include <span>
#include <vector>

#include "core/numerics/lanes.h"
#include "core/shares/error_term.h"

namespace hearthcast {

// It has a value for cohorts one typical age group apart, from the oldest alive to the youngest that will
// reach the first modelled age: in that order, a longer horizon keeps the earlier years. An age group between
// two of them takes a mix with variance one.
class CohortField {
 public:
  CohortField() = default;
  CohortField(const ErrorTerm& term, const std::vector<int>& ages, int first_age);

  int normals_needed() const { return size_of(values_); }
  void draw(std::span<const Floats> normals);

  // Adds the term's error in that year to the logits. `scale` and `logits` are by cell.
  void add(int years_ahead, const Floats* scale, Floats* logits) const;

 private:
  // Neighbouring cells that read neighbouring cohorts with the same weights: with even age groups, all of
  // one sex. The weights include the term's profile.
  struct Run {
    int first_cell = 0;
    int cells = 0;
    int older = 0;  // Of the first cell: an index into the values, whose next cohort is the younger one.
    float older_weight = 0;
    float younger_weight = 0;
  };

  Correlations correlations_;
  std::vector<std::vector<Run>> runs_;  // By years ahead.
  std::vector<Floats> values_;          // [cohort][sex]
};

}  // namespace hearthcast

// A random field over birth cohorts, drawn once for a path and read at the ages they have reached.
#pragma once

#include <span>
#include <vector>

#include "core/error_fields/correlated_field.h"

namespace hearthcast {

// It has a value for cohorts one typical age group apart, from the oldest alive to the youngest that will
// reach the first modelled age: in that order, a longer horizon keeps the earlier years. An age group between
// two of them takes a mix with variance one.
class CohortField {
 public:
  CohortField() = default;
  CohortField(const ErrorTerm& term, const std::vector<int>& ages, int first_age);

  int normals_needed() const { return kSexes * size_of(values_); }
  void draw(std::span<const Floats> normals, Floats size);

  // Writes `so_far` plus the term's error in that year to `sums`. Both that and `scale` are by modelled age,
  // and `scale` includes CorrelatedField::unit().
  void add(int years_ahead, const CommonBySex* scale, const ErrorSum& so_far, BySex* sums) const;

 private:
  // Neighbouring ages that read neighbouring cohorts with the same weights: with even age groups, all of
  // them. The weights include the term's profile.
  struct Run {
    int ages = 0;
    int older = 0;  // Of the first age: an index into the values, whose next cohort is the younger one.
    CommonBySex older_weight;
    CommonBySex younger_weight;
  };

  Correlations correlations_;
  std::vector<Run> runs_;  // [years ahead][run]
  int runs_a_year_ = 0;
  std::vector<BySex> values_;  // By cohort.
};

}  // namespace hearthcast

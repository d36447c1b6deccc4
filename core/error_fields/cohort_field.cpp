#include "core/error_fields/cohort_field.h"

#include <cmath>

namespace hearthcast {

CohortField::CohortField(const ErrorTerm& term, const std::vector<int>& ages, int first_age)
    : correlations_(term.correlations) {
  const int width = typical_age_width(ages);
  const int horizon = size_of(term.profile[kMale]) - 1;
  values_.resize((ages.back() - ages[first_age] + horizon) / width + 2);
  for (int h = 0; h <= horizon; ++h) {
    for (int age = first_age; age < size_of(ages); ++age) {
      if (age > first_age && ages[age] - ages[age - 1] == width) {
        ++runs_.back().ages;
        continue;
      }
      const int place = ages.back() - ages[age] + h;
      const double younger = static_cast<double>(place % width) / width;
      const double older = 1 - younger;
      const double sd = std::sqrt(1 - 2 * younger * older * (1 - term.correlations.age));
      const auto weight = [&](double part) {
        return CommonBySex::of(term.profile[kMale][h] * part / sd, term.profile[kFemale][h] * part / sd);
      };
      runs_.push_back({1, place / width, weight(older), weight(younger)});
    }
  }
  runs_a_year_ = size_of(runs_) / (horizon + 1);
}

void CohortField::draw(std::span<const Floats> normals, Floats size) {
  BySex* cohort = values_.data();
  for_each_age(CorrelatedField(correlations_), normals.first(normals_for(correlations_, size_of(values_))),
               size_of(values_), [&](BySex value) {
                 *cohort++ = BySex{size, size} * value;
               });
}

void CohortField::add(int years_ahead, const CommonBySex* scale, const ErrorSum& so_far, BySex* sums) const {
  const BySex* earlier = so_far.values;
  const BySex weight = so_far.weight.held();
  for (const Run& run : std::span(runs_).subspan(years_ahead * runs_a_year_, runs_a_year_)) {
    const BySex older_weight = run.older_weight.spread();
    const BySex younger_weight = run.younger_weight.spread();
    const BySex* older = &values_[run.older];
    const BySex* const end = sums + run.ages;
    for (;; --older) {
      *sums++ =
          weight * *earlier++ + scale++->spread() * (older_weight * older[0] + younger_weight * older[1]);
      if (sums == end) break;
    }
  }
}

}  // namespace hearthcast

#include "core/simulation/cohort_field.h"

#include <cmath>

namespace hearthcast {

CohortField::CohortField(const ErrorTerm& term, const std::vector<int>& ages, int first_age)
    : correlations_(term.correlations), runs_(term.profile[kMale].size()) {
  const int width = typical_age_width(ages);
  const int horizon = size_of(runs_) - 1;
  values_.resize(kSexes * ((ages.back() - ages[first_age] + horizon) / width + 2));
  for (int h = 0; h <= horizon; ++h) {
    for (int sex = 0; sex < kSexes; ++sex) {
      for (int age = first_age; age < size_of(ages); ++age) {
        if (age > first_age && ages[age] - ages[age - 1] == width) {
          ++runs_[h].back().cells;
          continue;
        }
        const int place = ages.back() - ages[age] + h;
        const double younger = static_cast<double>(place % width) / width;
        const double older = 1 - younger;
        const double size =
            term.profile[sex][h] / std::sqrt(1 - 2 * younger * older * (1 - correlations_.age));
        runs_[h].push_back({sex * size_of(ages) + age, 1, place / width * kSexes + sex,
                            static_cast<float>(size * older), static_cast<float>(size * younger)});
      }
    }
  }
}

void CohortField::draw(std::span<const Floats> normals) {
  const auto by_age = static_cast<float>(correlations_.age);
  const auto by_sex = static_cast<float>(correlations_.sex);
  const float fresh_by_age = std::sqrt(1 - by_age * by_age);
  const float fresh_by_sex = std::sqrt(1 - by_sex * by_sex);
  for (int i = 0; i < size_of(values_); i += kSexes) {
    const Floats men = normals[i];
    const Floats women = by_sex * men + fresh_by_sex * normals[i + 1];
    values_[i] = i == 0 ? men : by_age * values_[i - kSexes] + fresh_by_age * men;
    values_[i + 1] = i == 0 ? women : by_age * values_[i + 1 - kSexes] + fresh_by_age * women;
  }
}

void CohortField::add(int years_ahead, const Floats* scale, Floats* logits) const {
  for (const Run& run : runs_[years_ahead]) {
    const Floats older_weight = lanes::all(run.older_weight);
    const Floats younger_weight = lanes::all(run.younger_weight);
    const Floats* values = values_.data();
    int cohort = run.older;
    Floats younger = values[cohort + kSexes];
    for (int cell = run.first_cell, end = cell + run.cells; cell < end; ++cell, cohort -= kSexes) {
      const Floats older = values[cohort];
      logits[cell] += scale[cell] * (older_weight * older + younger_weight * younger);
      younger = older;
    }
  }
}

}  // namespace hearthcast

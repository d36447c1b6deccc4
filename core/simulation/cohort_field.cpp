#include "core/simulation/cohort_field.h"

#include <cmath>

namespace hearthcast {

CohortField::CohortField(const ErrorTerm& term, const std::vector<int>& ages, int first_age)
    : correlations_(term.correlations), ages_(size_of(ages)), first_age_(first_age) {
  const int width = typical_age_width(ages);
  const int horizon = size_of(term.profile[kMale]) - 1;
  values_.resize(kSexes * ((ages.back() - ages[first_age] + horizon) / width + 2));
  readings_.resize((horizon + 1) * kSexes * ages_);
  for (int h = 0; h <= horizon; ++h) {
    for (int age = first_age; age < ages_; ++age) {
      const int place = ages.back() - ages[age] + h;
      const double younger = static_cast<double>(place % width) / width;
      const double older = 1 - younger;
      const double norm = std::sqrt(1 - 2 * younger * older * (1 - correlations_.age));
      for (int sex = 0; sex < kSexes; ++sex) {
        const double size = term.profile[sex][h] / norm;
        readings_[(h * kSexes + sex) * ages_ + age] = {place / width * kSexes + sex,
                                                       static_cast<float>(size * older),
                                                       static_cast<float>(size * younger)};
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
  const Reading* readings = &readings_[years_ahead * kSexes * ages_];
  const Floats* values = values_.data();
  for (int sex = 0; sex < kSexes; ++sex) {
    for (int cell = sex * ages_ + first_age_, end = (sex + 1) * ages_; cell < end; ++cell) {
      const Reading& reading = readings[cell];
      logits[cell] += scale[cell] * (reading.older_weight * values[reading.older] +
                                     reading.younger_weight * values[reading.older + kSexes]);
    }
  }
}

}  // namespace hearthcast

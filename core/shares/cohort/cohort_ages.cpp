#include "core/shares/cohort/cohort_ages.h"

#include <algorithm>
#include <cmath>

#include "core/data/table.h"
#include "core/numerics/portable_math.h"
#include "core/numerics/statistics.h"

namespace hearthcast {

AgeLadder::AgeLadder(const std::vector<int>& ages, int first_age) {
  for (int age = first_age; age < size_of(ages); ++age) {
    widths_.push_back(age + 1 < size_of(ages) ? ages[age + 1] - ages[age] : typical_age_width(ages));
    middles_.push_back(ages[age] + (widths_.back() - 1) / 2);
  }
  rungs_ = static_cast<int>(std::ceil(middles_.back() - middles_.front())) + 1;
  for (int rung = 0, below = 0; rung < rungs_; ++rung) {
    while (below + 1 < groups() && middles_[below + 1] <= age_at(rung)) ++below;
    const int above = std::min(below + 1, groups() - 1);
    places_.push_back(
        {below, above,
         above == below ? 0.0 : (age_at(rung) - middles_[below]) / (middles_[above] - middles_[below])});
  }
}

double AgeLadder::slope(std::span<const double> by_group, int group) const {
  const int younger = std::max(group - 1, 0);
  const int older = std::min(group + 1, groups() - 1);
  if (younger == older) return 0;
  return (by_group[older] - by_group[younger]) / (middles_[older] - middles_[younger]);
}

Grid AgeLadder::smoother(double standard_deviation) const {
  Grid weights(groups(), groups());
  for (int group = 0; group < groups(); ++group) {
    for (int other = 0; other < groups(); ++other) {
      const double distance = (middles_[other] - middles_[group]) / standard_deviation;
      if (std::abs(distance) < 4) weights(group, other) = portable::exp(-distance * distance / 2);
    }
    const double total = sum(weights.row(group));
    for (double& weight : weights.row(group)) weight /= total;
  }
  return weights;
}

}  // namespace hearthcast

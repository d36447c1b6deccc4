// The modelled age groups on a ladder of single years, up which a cohort climbs one rung a year. This lets
// the cohort model step yearly whatever the width of the groups.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "core/numerics/grid.h"

namespace hearthcast {

// Values "by group" are those of one sex, or pairs of both, from the youngest modelled group on.
class AgeLadder {
 public:
  AgeLadder(const std::vector<int>& ages, int first_age);

  int groups() const { return static_cast<int>(middles_.size()); }
  int rungs() const { return rungs_; }
  double age_at(int rung) const { return middles_.front() + rung; }
  double width(int group) const { return widths_[group]; }

  // Straight lines between the middles of the groups.
  // With a `count`, each group and rung has so many values side by side.
  template <typename Values>
  auto to_rungs(const Values& by_group, int count = 1) const {
    std::vector<typename Values::value_type> by_rung(rungs_ * count);
    auto* value = by_rung.data();
    for (const auto [below, above, onward] : places_) {
      const auto* low = by_group.data() + below * count;
      const auto* high = by_group.data() + above * count;
      for (const auto* const end = value + count; value != end; ++low, ++high)
        *value++ = *low + onward * (*high - *low);
    }
    return by_rung;
  }

  auto at_group(const auto& by_rung, int group) const {
    const double height = middles_[group] - middles_.front();
    const int below = static_cast<int>(height);
    return by_rung[below] + (height - below) * (by_rung[std::min(below + 1, rungs_ - 1)] - by_rung[below]);
  }

  // The change per year of age, from the neighbours on both sides.
  double slope(std::span<const double> by_group, int group) const;

  // Weights of a moving average, by [group][neighbour]: a normal curve over years of age.
  Grid smoother(double standard_deviation) const;

 private:
  // Of a rung: the groups on either side, and how far it is from the one to the other.
  struct Place {
    int below, above;
    double onward;
  };

  std::vector<Place> places_;

  std::vector<double> middles_;
  std::vector<double> widths_;
  int rungs_ = 0;
};

template <typename Values>
auto smooth(const Grid& smoother, const Values& by_group) {
  std::vector<typename Values::value_type> smoothed(smoother.rows);
  const double* weight = smoother.values.data();
  for (auto& value : smoothed) {
    typename Values::value_type total{};
    for (const auto& neighbour : by_group) total += *weight++ * neighbour;
    value = total;
  }
  return smoothed;
}

}  // namespace hearthcast

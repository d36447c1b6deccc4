// The modelled age groups on a ladder of single years, up which a cohort climbs one rung a year. This lets
// the cohort model step yearly whatever the width of the groups.
#pragma once

#include <span>
#include <vector>

#include "core/numerics/grid.h"

namespace hearthcast {

// Values "by group" are those of one sex, from the youngest modelled group on.
class AgeLadder {
 public:
  AgeLadder(const std::vector<int>& ages, int first_age);

  int groups() const { return static_cast<int>(middles_.size()); }
  int rungs() const { return rungs_; }
  double age_at(int rung) const { return middles_.front() + rung; }
  double width(int group) const { return widths_[group]; }

  // Straight lines between the middles of the groups.
  std::vector<double> to_rungs(std::span<const double> by_group) const;
  double at_group(std::span<const double> by_rung, int group) const;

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

std::vector<double> smooth(const Grid& smoother, std::span<const double> by_group);

}  // namespace hearthcast

// Mixes independent normal values into ones with a given covariance.
#pragma once

#include <span>
#include <vector>

#include "core/numerics/grid.h"
#include "core/numerics/lanes.h"

namespace hearthcast {

// The products are of 16-bit whole numbers, of which one instruction does eight. That rounds a result by
// about 1/5,000 of its standard deviation.
class Mixer {
 public:
  // The covariance of two results is the sum of the products of their columns, times `size` squared.
  Mixer(const Grid& columns, double size);

  int draws_needed() const { return 2 * static_cast<int>(pairs_.size()); }

  // One result for each column, until the next call. Draws must lie within +-15.
  std::span<const Floats> mix(std::span<const Floats> draws);

 private:
  static constexpr int kAtOnce = 7;  // Columns that are mixed together, with their sums in registers.

  int pairs_for(int first_column) const;

  int columns_;
  std::vector<Ints> loadings_;  // [group of columns][pair of draws][column]
  std::vector<float> units_;    // By column: what one in its sum stands for.
  std::vector<Ints> pairs_;
  std::vector<Floats> results_;
  Floats rounder_;
};

}  // namespace hearthcast

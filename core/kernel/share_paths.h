// The share half of the kernel: point logits plus errors, down the tree, for a block of paths at a time.
#pragma once

#include <span>
#include <vector>

#include "core/error_fields/error_paths.h"

namespace hearthcast {

class SharePaths {
 public:
  SharePaths(const ShareData& data, const std::vector<FractionFit>& fits, int horizon);

  // Puts the block's paths at the jump-off.
  void start(PathBlock block, const Sources& sources);

  // Moves on one year and writes the shares, by [position][cell].
  void advance(const std::span<Floats>& shares);

 private:
  struct FractionPaths {
    int of = 0;  // The first position of each side stands for that side until it is divided.
    int against = 0;
    std::vector<CommonBySex> point;    // [years ahead][age], logits to the base 2
    std::vector<CommonBySex> centred;  // The same with the fit's centring, if it has any.
    // The shares that are zero in every observed year: of the ages without errors, and of the others.
    std::vector<int> empty_of_young, empty;
  };

  // Neighbouring men's shares that are the same on every path, as are the women's of those ages.
  struct Run {
    int first, count;
  };

  FractionPaths make_fraction(const Fraction& sides, const FractionSeries& series,
                              const FractionFit& fit) const;
  void settle(int positions, int horizon);
  // Leaves the empty shares near zero, for the caller to clear.
  void divide(const FractionPaths& fraction, int first_age, int end_age, const BySex* errors,
              Floats* shares) const;

  int ages_;
  int first_age_ = 0;       // Younger ages have no errors.
  int first_fraction_ = 0;  // Nor have earlier fractions.
  int years_ahead_ = 0;
  bool centres_ = false;
  ErrorPaths errors_;
  std::vector<FractionPaths> fractions_;
  // The shares of those ages, and those that the earlier fractions leave, are worked out once.
  std::vector<Run> settled_runs_;
  std::vector<std::vector<float>> settled_;  // [years ahead - 1][share of the runs][sex]
};

}  // namespace hearthcast

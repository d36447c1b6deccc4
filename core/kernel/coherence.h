// Keeps men and women in each kind of couple in their jump-off ratio, on every path.
#pragma once

#include <span>
#include <vector>

#include "core/numerics/lanes.h"
#include "core/shares/share_model.h"

namespace hearthcast {

// For each partner position, the men's odds of being in it are multiplied by one factor at all ages, and
// the women's are divided by it: the two meet halfway, as in the harmonic mean. People move to and from
// the other adult positions of their own sex and age. Children and institutions are left as they are.
class Coherence {
 public:
  // The largest relative gap that is left between a path's ratio and the jump-off's.
  static constexpr float kTolerance = 5e-4F;

  Coherence(const ShareData& data, bool on);

  void start();
  // `population` is by cell and `shares` by [position][cell].
  void apply(const std::span<const Floats>& population, const std::span<Floats>& shares);

  // Of the first path's shares after apply(): the largest relative gap that is left in any kind of couple.
  double gap(std::span<const Floats> population, std::span<const Floats> shares) const;

 private:
  struct Couple {
    int position = 0;
    float men_per_woman = 1;
    Floats log_factor{};  // Kept from year to year as the first guess.
  };

  // For at most kKinds kinds of couple. A count that the compiler knows keeps the sums in registers.
  template <int kKinds>
  void balance(const std::span<const Floats>& population, const std::span<Floats>& shares);

  int ages_;
  int first_age_ = 0;  // Of the modelled ages; the shares of younger ones are held.
  std::vector<Couple> couples_;
  std::vector<int> others_;
  // By cell: the shares of the other adults, those of all who can move, and the scale that restores that sum.
  std::vector<Floats> single_, movable_, rescale_;
  std::vector<Floats> nobody_;  // The shares of a kind of couple that the table lacks.
};

}  // namespace hearthcast

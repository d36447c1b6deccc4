#include "core/simulation/coherence.h"

#include <algorithm>

#include "core/numerics/lane_math.h"

namespace hearthcast {
namespace {

// From last year's factors one step is the rule. The limits matter only where no balance exists, as when
// a village runs out of women.
constexpr int kMostSteps = 30;
constexpr double kLargestStep = 1;
constexpr double kLargestLogFactor = 12;
// Keeps the equations solvable where everybody is in a couple.
constexpr float kRidge = 1e-3F;

Floats within(Floats value, double bound) {
  return lanes::min(lanes::max(value, lanes::all(-bound)), lanes::all(bound));
}

Floats dot(const Floats* first, const Floats* second, int count) {
  Floats total{};
  for (int i = 0; i < count; ++i) total += first[i] * second[i];
  return total;
}

}  // namespace

Coherence::Coherence(const ShareData& data, bool on)
    : cells_(data.table.cell_count()),
      single_(cells_),
      movable_(cells_),
      rescale_(cells_),
      weighted_(cells_) {
  if (!on) return;
  const Table& table = data.table;
  first_age_ = age_group_of(table.ages, data.min_age);
  for (int p = 0; p < size_of(data.classification); ++p) {
    const Role role = data.classification[p].role;
    double men = 0;
    double women = 0;
    for (int cell = 0; cell < cells_; ++cell) {
      (cell < table.age_count() ? men : women) += table.at(size_of(table.years) - 1, cell, p);
    }
    if (role == Role::kPartner && men > 0 && women > 0) {
      couples_.push_back({p, static_cast<float>(men / women)});
    } else if (role == Role::kPartner || role == Role::kOther) {
      others_.push_back(p);
    }
  }
  adjusted_.resize(couples_.size() * cells_);
  jacobian_.resize(couples_.size() * couples_.size());
}

void Coherence::start() {
  for (Couple& couple : couples_) couple.log_factor = Floats{};
}

Ints Coherence::adjust(std::span<const Floats> population, std::span<const Floats> shares) {
  const int ages = cells_ / kSexes;
  std::copy(single_.begin(), single_.end(), rescale_.begin());
  for (int c = 0; c < size_of(couples_); ++c) {
    const Floats for_men = lanes::exp(couples_[c].log_factor);
    const Floats for_women = 1.0F / for_men;
    const Floats* share = &shares[couples_[c].position * cells_];
    Floats* adjusted = &adjusted_[c * cells_];
    for (int age = 0; age < ages; ++age) {
      const bool held = age < first_age_;
      rescale_[age] += adjusted[age] = held ? share[age] : share[age] * for_men;
      rescale_[ages + age] += adjusted[ages + age] = held ? share[ages + age] : share[ages + age] * for_women;
    }
  }
  for (int cell = 0; cell < cells_; ++cell) rescale_[cell] = lanes::ratio(movable_[cell], rescale_[cell]);
  Ints unbalanced{};
  for (int c = 0; c < size_of(couples_); ++c) {
    Couple& couple = couples_[c];
    Floats* adjusted = &adjusted_[c * cells_];
    for (int cell = 0; cell < cells_; ++cell) adjusted[cell] *= rescale_[cell];
    couple.men = dot(adjusted, population.data(), ages);
    couple.women = dot(adjusted + ages, population.data() + ages, ages);
    const Floats wanted = couple.women * couple.men_per_woman;
    couple.gap = lanes::ratio(2.0F * (wanted - couple.men), wanted + couple.men);
    unbalanced |= (couple.gap > kTolerance) | (couple.gap < -kTolerance);
  }
  return unbalanced;
}

// One step of Newton's method. Lanes in balance stay put, so that a path does not depend on its neighbours.
void Coherence::improve_factors(std::span<const Floats> population, Ints unbalanced) {
  const int ages = cells_ / kSexes;
  const int count = size_of(couples_);
  const auto slope = [&](int of, int by) -> Floats& { return jacobian_[of * count + by]; };
  for (int c = 0; c < count; ++c) {
    for (int cell = 0; cell < cells_; ++cell) {
      weighted_[cell] = lanes::ratio(population[cell] * adjusted_[c * cells_ + cell], movable_[cell]);
    }
    for (int other = 0; other <= c; ++other) {
      const Floats men = dot(weighted_.data(), &adjusted_[other * cells_], ages);
      const Floats women = dot(&weighted_[ages], &adjusted_[other * cells_ + ages], ages);
      slope(c, other) = -lanes::ratio(men, couples_[c].men) - lanes::ratio(women, couples_[c].women);
      slope(other, c) = -lanes::ratio(men, couples_[other].men) - lanes::ratio(women, couples_[other].women);
    }
    slope(c, c) += 2 + kRidge;
  }
  // The matrix is diagonally dominant, so elimination needs no pivoting.
  for (int c = 0; c < count; ++c) {
    for (int row = 0; row < count; ++row) {
      if (row == c) continue;
      const Floats multiple = slope(row, c) / slope(c, c);
      for (int column = c; column < count; ++column) slope(row, column) -= multiple * slope(c, column);
      couples_[row].gap -= multiple * couples_[c].gap;
    }
  }
  for (int c = 0; c < count; ++c) {
    const Floats step =
        lanes::choose(unbalanced, within(couples_[c].gap / slope(c, c), kLargestStep), Floats{});
    couples_[c].log_factor = within(couples_[c].log_factor + step, kLargestLogFactor);
  }
}

void Coherence::apply(std::span<const Floats> population, std::span<Floats> shares) {
  if (couples_.empty()) return;
  std::fill(single_.begin(), single_.end(), Floats{});
  for (const int position : others_) {
    for (int cell = 0; cell < cells_; ++cell) single_[cell] += shares[position * cells_ + cell];
  }
  movable_ = single_;
  for (const Couple& couple : couples_) {
    for (int cell = 0; cell < cells_; ++cell) movable_[cell] += shares[couple.position * cells_ + cell];
  }
  for (int step = 0;; ++step) {
    const Ints unbalanced = adjust(population, shares);
    if (step == kMostSteps || (unbalanced[0] | unbalanced[1] | unbalanced[2] | unbalanced[3]) == 0) break;
    improve_factors(population, unbalanced);
  }
  for (int c = 0; c < size_of(couples_); ++c) {
    std::copy_n(&adjusted_[c * cells_], cells_, &shares[couples_[c].position * cells_]);
  }
  for (const int position : others_) {
    for (int cell = 0; cell < cells_; ++cell) shares[position * cells_ + cell] *= rescale_[cell];
  }
}

}  // namespace hearthcast

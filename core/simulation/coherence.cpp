#include "core/simulation/coherence.h"

#include <algorithm>
#include <array>

#include "core/numerics/lane_math.h"

namespace hearthcast {
namespace {

constexpr int kMostKinds = 8;
// From last year's factors one or two steps are the rule. The limits matter only where no balance exists,
// as when a village runs out of women.
constexpr int kMostSteps = 30;
constexpr double kLargestStep = 1;
constexpr double kLargestLogFactor = 12;
// Keeps the equations solvable where everybody is in a couple.
constexpr float kRidge = 1e-3F;

template <int kKinds>
using ByKind = std::array<Floats, kKinds>;

// One sex under given factors.
template <int kKinds>
struct Partners {
  ByKind<kKinds> factors{};
  ByKind<kKinds> persons{};
  // The persons that one kind loses as the log factor of another rises. Only the lower half is filled.
  std::array<ByKind<kKinds>, kKinds> rivalry{};
};

Floats within(Floats value, double bound) {
  return lanes::min(lanes::max(value, lanes::all(-bound)), lanes::all(bound));
}

// Shares can be so near zero that their inverse would overflow. They then hold nobody, whatever it is.
Floats one_over(Floats value) { return lanes::kConstant.one / lanes::max(value, lanes::all(1e-20)); }

// Newton's step in the log factors that closes the gaps. The matrix is diagonally dominant, so elimination
// needs no pivoting.
template <int kKinds>
ByKind<kKinds> newton_step(const std::array<Partners<kKinds>, kSexes>& sexes, ByKind<kKinds> gaps) {
  std::array<ByKind<kKinds>, kKinds> slopes{};
  for (int kind = 0; kind < kKinds; ++kind) {
    slopes[kind][kind] += 2 + kRidge;
    for (const Partners<kKinds>& sex : sexes) {
      const Floats per_person = one_over(sex.persons[kind]);
      for (int other = 0; other < kKinds; ++other) {
        slopes[kind][other] -= sex.rivalry[std::max(kind, other)][std::min(kind, other)] * per_person;
      }
    }
  }
  for (int kind = 0; kind < kKinds; ++kind) {
    for (int row = 0; row < kKinds; ++row) {
      if (row == kind) continue;
      const Floats multiple = slopes[row][kind] / slopes[kind][kind];
      for (int column = kind; column < kKinds; ++column)
        slopes[row][column] -= multiple * slopes[kind][column];
      gaps[row] -= multiple * gaps[kind];
    }
  }
  for (int kind = 0; kind < kKinds; ++kind)
    gaps[kind] = within(gaps[kind] / slopes[kind][kind], kLargestStep);
  return gaps;
}

}  // namespace

Coherence::Coherence(const ShareData& data, bool on)
    : ages_(data.table.age_count()),
      single_(kSexes * ages_),
      movable_(single_),
      rescale_(single_),
      nobody_(single_) {
  if (!on) return;
  const Table& table = data.table;
  first_age_ = age_group_of(table.ages, data.min_age);
  for (int p = 0; p < size_of(data.classification); ++p) {
    const Role role = data.classification[p].role;
    double men = 0;
    double women = 0;
    for (int cell = 0; cell < table.cell_count(); ++cell) {
      (cell < ages_ ? men : women) += table.at(size_of(table.years) - 1, cell, p);
    }
    if (role == Role::kPartner && men > 0 && women > 0) {
      couples_.push_back({p, static_cast<float>(men / women)});
    } else if (role == Role::kPartner || role == Role::kOther) {
      others_.push_back(p);
    }
  }
  if (size_of(couples_) > kMostKinds) {
    refuse("The sexes can be balanced in at most ", kMostKinds, " kinds of couple, but ", couples_.size(),
           " positions are partners. Merge some, or switch coherence off.");
  }
}

void Coherence::start() {
  for (Couple& couple : couples_) couple.log_factor = Floats{};
}

template <int kKinds>
void Coherence::balance(std::span<const Floats> population, std::span<Floats> shares) {
  const int cells = kSexes * ages_;
  const int kinds = size_of(couples_);
  std::array<Floats*, kKinds> share{};
  for (int kind = 0; kind < kKinds; ++kind) {
    share[kind] = kind < kinds ? &shares[couples_[kind].position * cells] : nobody_.data();
  }
  const Floats* single = single_.data();
  const Floats* movable = movable_.data();
  Floats* rescale = rescale_.data();

  const auto count_partners = [&](int sex) {
    Partners<kKinds> partners;
    for (int kind = 0; kind < kinds; ++kind) {
      const Floats log_factor = couples_[kind].log_factor;
      partners.factors[kind] = lanes::exp(sex == kMale ? log_factor : -log_factor);
      for (int cell = sex * ages_; cell < sex * ages_ + first_age_; ++cell) {
        partners.persons[kind] += population[cell] * share[kind][cell];
      }
    }
    for (int cell = sex * ages_ + first_age_, end = (sex + 1) * ages_; cell < end; ++cell) {
      ByKind<kKinds> odds;
      Floats total = single[cell];
      for (int kind = 0; kind < kKinds; ++kind)
        total += odds[kind] = share[kind][cell] * partners.factors[kind];
      const Floats inverse = one_over(total);
      const Floats scale = rescale[cell] = movable[cell] * inverse;
      for (int kind = 0; kind < kKinds; ++kind) {
        const Floats persons = population[cell] * scale * odds[kind];
        partners.persons[kind] += persons;
        for (int other = 0; other <= kind; ++other)
          partners.rivalry[kind][other] += persons * (odds[other] * inverse);
      }
    }
    return partners;
  };

  std::array<Partners<kKinds>, kSexes> sexes;
  for (int step = 0;; ++step) {
    for (int sex = 0; sex < kSexes; ++sex) sexes[sex] = count_partners(sex);
    ByKind<kKinds> gaps{};  // About the log of the wanted ratio over the present one.
    Ints unbalanced{};
    for (int kind = 0; kind < kinds; ++kind) {
      const Floats men = sexes[kMale].persons[kind];
      const Floats wanted = sexes[kFemale].persons[kind] * couples_[kind].men_per_woman;
      gaps[kind] = lanes::ratio(2.0F * (wanted - men), wanted + men);
      unbalanced |= (gaps[kind] > kTolerance) | (gaps[kind] < -kTolerance);
    }
    if (step == kMostSteps || (unbalanced[0] | unbalanced[1] | unbalanced[2] | unbalanced[3]) == 0) break;
    // Lanes in balance stay put, so that a path does not depend on its neighbours.
    const ByKind<kKinds> change = newton_step<kKinds>(sexes, gaps);
    for (int kind = 0; kind < kinds; ++kind) {
      Floats& log_factor = couples_[kind].log_factor;
      log_factor = within(log_factor + lanes::choose(unbalanced, change[kind], Floats{}), kLargestLogFactor);
    }
  }

  for (int sex = 0; sex < kSexes; ++sex) {
    const auto scale = [&](Floats* of_position, Floats factor) {
      for (int cell = sex * ages_ + first_age_, end = (sex + 1) * ages_; cell < end; ++cell) {
        of_position[cell] *= factor * rescale[cell];
      }
    };
    for (int kind = 0; kind < kinds; ++kind) scale(share[kind], sexes[sex].factors[kind]);
    for (const int position : others_) scale(&shares[position * cells], lanes::all(1));
  }
}

void Coherence::apply(std::span<const Floats> population, std::span<Floats> shares) {
  if (couples_.empty()) return;
  const int cells = kSexes * ages_;
  const Floats* so_far = nobody_.data();
  const auto add = [&](Floats* sums, int position) {
    const Floats* share = &shares[position * cells];
#pragma GCC unroll 2
    for (int cell = 0; cell < cells; ++cell) sums[cell] = so_far[cell] + share[cell];
    so_far = sums;
  };
  for (const int position : others_) add(single_.data(), position);
  for (const Couple& couple : couples_) add(movable_.data(), couple.position);
  if (couples_.size() <= 4) {
    balance<4>(population, shares);
  } else {
    balance<kMostKinds>(population, shares);
  }
}

}  // namespace hearthcast

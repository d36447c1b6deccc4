#include "core/kernel/coherence.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <type_traits>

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
  ByKind<kKinds> factors;
  ByKind<kKinds> persons;
  // The persons that one kind loses as the log factor of another rises. Only the lower half is filled.
  std::array<ByKind<kKinds>, kKinds> rivalry;
};

Floats within(Floats value, double bound) {
  return lanes::min(lanes::max(value, lanes::all(-bound)), lanes::all(bound));
}

// Shares can be so near zero that their inverse would overflow. They then hold nobody, whatever it is.
Floats one_over(Floats value) {
  return lanes::held(lanes::kConstant.one) / lanes::max(value, lanes::held(lanes::kConstant.tiny));
}

// values[i] = use(values[i], others[i]), four to a turn.
void combine(Floats* values, const Floats* others, int count, auto use) {
  const Floats* const end = values + count;
  for (const Floats* const fours = end - count % 4; values != fours; values += 4, others += 4) {
    for (int i = 0; i < 4; ++i) values[i] = use(values[i], others[i]);
  }
  for (; values != end; ++values) *values = use(*values, *others++);
}

// Newton's step in the log factors that closes the gaps. The matrix is diagonally dominant, so elimination
// needs no pivoting.
template <int kKinds>
ByKind<kKinds> newton_step(const std::array<Partners<kKinds>, kSexes>& sexes, ByKind<kKinds> gaps) {
  const auto& [men, women] = sexes;
  std::array<ByKind<kKinds>, kKinds> slopes;
  for (int kind = 0; kind < kKinds; ++kind) {
    const Floats per_man = one_over(men.persons[kind]);
    const Floats per_woman = one_over(women.persons[kind]);
    for (int other = 0; other < kKinds; ++other) {
      const int row = std::max(kind, other);
      const int column = std::min(kind, other);
      slopes[kind][other] = -(men.rivalry[row][column] * per_man + women.rivalry[row][column] * per_woman);
    }
    slopes[kind][kind] += 2 + kRidge;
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
void Coherence::balance(const std::span<const Floats>& population, const std::span<Floats>& shares) {
  const int cells = kSexes * ages_;
  const int kinds = size_of(couples_);
  std::array<Floats*, kKinds> share{};
  for (int kind = 0; kind < kKinds; ++kind) {
    share[kind] = kind < kinds ? &shares[couples_[kind].position * cells] : nobody_.data();
  }
  const Floats* single = single_.data();
  const Floats* movable = movable_.data();
  Floats* rescale = rescale_.data();

  std::array<Partners<kKinds>, kSexes> sexes;
  const auto count_partners = [&](int sex, auto with_rivalry) {
    Partners<kKinds>& partners = sexes[sex];
    // Sums in local variables stay in registers.
    ByKind<kKinds> factors, counted;
    std::array<ByKind<kKinds>, kKinds> rivalry{};
    for (int kind = 0; kind < kKinds; ++kind) {
      factors[kind] = partners.factors[kind];
      counted[kind] = Floats{};
    }
    for (int cell = sex * ages_; cell < sex * ages_ + first_age_; ++cell) {
      for (int kind = 0; kind < kKinds; ++kind) counted[kind] += population[cell] * share[kind][cell];
    }
    for (int cell = sex * ages_ + first_age_, end = (sex + 1) * ages_; cell < end; ++cell) {
      ByKind<kKinds> odds;
      Floats total = single[cell];
      for (int kind = 0; kind < kKinds; ++kind) total += odds[kind] = share[kind][cell] * factors[kind];
      const Floats inverse = one_over(total);
      const Floats scale = rescale[cell] = movable[cell] * inverse;
      const Floats per_odds = population[cell] * scale;
      for (int kind = 0; kind < kKinds; ++kind) {
        const Floats persons = per_odds * odds[kind];
        counted[kind] += persons;
        for (int other = 0; with_rivalry && other <= kind; ++other)
          rivalry[kind][other] += persons * (odds[other] * inverse);
      }
    }
    for (int kind = 0; kind < kKinds; ++kind) {
      partners.persons[kind] = counted[kind];
      for (int other = 0; with_rivalry && other <= kind; ++other)
        partners.rivalry[kind][other] = rivalry[kind][other];
    }
  };
  const auto count_both = [&](auto with_rivalry) {
    for (int sex = 0; sex < kSexes; ++sex) count_partners(sex, with_rivalry);
  };

  for (int step = 0;; ++step) {
    for (int kind = 0; kind < kKinds; ++kind) {
      const lanes::Odds odds =
          lanes::odds(kind < kinds ? couples_[kind].log_factor / lanes::all(lanes::kLn2) : Floats{});
      sexes[kMale].factors[kind] = odds.of / odds.against;
      sexes[kFemale].factors[kind] = odds.against / odds.of;
    }
    // The first count is nearly always followed by a step, which needs the rivalry, and later ones seldom.
    if (step == 0) {
      count_both(std::true_type());
    } else {
      count_both(std::false_type());
    }
    ByKind<kKinds> gaps{};  // About the log of the wanted ratio over the present one.
    Ints unbalanced{};
    for (int kind = 0; kind < kinds; ++kind) {
      const Floats men = sexes[kMale].persons[kind];
      const Floats wanted = sexes[kFemale].persons[kind] * couples_[kind].men_per_woman;
      gaps[kind] = lanes::ratio(2.0F * (wanted - men), wanted + men);
      unbalanced |= (gaps[kind] > kTolerance) | (gaps[kind] < -kTolerance);
    }
    if (step == kMostSteps || !lanes::any(unbalanced)) break;
    if (step > 0) count_both(std::true_type());
    // Lanes in balance stay put, so that a path does not depend on its neighbours.
    const ByKind<kKinds> change = newton_step<kKinds>(sexes, gaps);
    for (int kind = 0; kind < kinds; ++kind) {
      Floats& log_factor = couples_[kind].log_factor;
      log_factor = within(log_factor + lanes::choose(unbalanced, change[kind], Floats{}), kLargestLogFactor);
    }
  }

  const int adults = ages_ - first_age_;
  for (int sex = 0; sex < kSexes; ++sex) {
    const int first = sex * ages_ + first_age_;
    for (int kind = 0; kind < kinds; ++kind) {
      combine(
          share[kind] + first, rescale + first, adults,
          [factor = sexes[sex].factors[kind]](Floats own, Floats scale) { return own * (factor * scale); });
    }
    for (const int position : others_)
      combine(&shares[position * cells + first], rescale + first, adults, std::multiplies());
  }
}

void Coherence::apply(const std::span<const Floats>& population, const std::span<Floats>& shares) {
  if (couples_.empty()) return;
  const int cells = kSexes * ages_;
  const auto second = [](Floats /*own*/, Floats other) { return other; };
  combine(single_.data(), others_.empty() ? nobody_.data() : &shares[others_[0] * cells], cells, second);
  for (size_t i = 1; i < others_.size(); ++i)
    combine(single_.data(), &shares[others_[i] * cells], cells, std::plus());
  combine(movable_.data(), single_.data(), cells, second);
  for (const Couple& couple : couples_)
    combine(movable_.data(), &shares[couple.position * cells], cells, std::plus());
  if (couples_.size() <= 4) {
    balance<4>(population, shares);
  } else {
    balance<kMostKinds>(population, shares);
  }
}

double Coherence::gap(std::span<const Floats> population, std::span<const Floats> shares) const {
  const int cells = kSexes * ages_;
  double largest = 0;
  for (const Couple& couple : couples_) {
    std::array<double, kSexes> persons{};
    for (int cell = 0; cell < cells; ++cell)
      persons[cell / ages_] += population[cell][0] * shares[couple.position * cells + cell][0];
    const double wanted = persons[kFemale] * couple.men_per_woman;
    // Less than a person is no imbalance.
    largest =
        std::max(largest, std::abs(wanted - persons[kMale]) / std::max({wanted, persons[kMale], 100.0}));
  }
  return largest;
}

}  // namespace hearthcast

#include "core/kernel/share_paths.h"

#include <algorithm>
#include <numbers>

#include "core/numerics/lane_math.h"

namespace hearthcast {
namespace {

// Logits are held to the base 2, which spares each cell a product.
constexpr double kUnit = std::numbers::log2e;
// Leaves the whole to one side, within rounding. The list of empty shares makes the other exactly zero.
constexpr float kCertain = lanes::kLargestPower;

void clear(const std::vector<int>& indices, Floats* shares) {
  for (const int index : indices) shares[index] = Floats{};
}

}  // namespace

[[gnu::cold]] SharePaths::SharePaths(const ShareData& data, const std::vector<FractionFit>& fits, int horizon)
    : ages_(data.table.age_count()),
      first_age_(age_group_of(data.table.ages, data.min_age)),
      errors_(data, fits, kUnit) {
  for (int f = 0; f < size_of(fits); ++f)
    fractions_.push_back(make_fraction(data.tree[f], data.fractions[f], fits[f]));
  while (first_fraction_ < size_of(fits) && !errors_.has_errors(first_fraction_)) ++first_fraction_;
  settle(size_of(data.table.positions), horizon);
}

[[gnu::cold]] SharePaths::FractionPaths SharePaths::make_fraction(const Fraction& sides,
                                                                  const FractionSeries& series,
                                                                  const FractionFit& fit) const {
  const Grid& point = fit.point;
  FractionPaths fraction{sides.of.front(), sides.against.front()};
  const auto logit_of = [&](int h, int cell) {
    return series.kinds[cell] == CellKind::kAlwaysZero  ? -kCertain
           : series.kinds[cell] == CellKind::kAlwaysOne ? kCertain
                                                        : static_cast<float>(kUnit * point(h, cell));
  };
  for (int h = 0; h < point.rows; ++h) {
    for (int age = 0; age < ages_; ++age)
      fraction.point.push_back({logit_of(h, age), logit_of(h, ages_ + age)});
  }
  for (int h = 0; h < fit.centring.rows; ++h) {
    const auto centred = [&](int cell) {
      return logit_of(h, cell) + static_cast<float>(kUnit * fit.centring(h, cell));
    };
    for (int age = 0; age < ages_; ++age) fraction.centred.push_back({centred(age), centred(ages_ + age)});
  }
  for (int cell = 0; cell < series.cell_count(); ++cell) {
    std::vector<int>& empty = cell % ages_ < first_age_ ? fraction.empty_of_young : fraction.empty;
    if (series.kinds[cell] == CellKind::kAlwaysZero) empty.push_back(fraction.of * kSexes * ages_ + cell);
    if (series.kinds[cell] == CellKind::kAlwaysOne) empty.push_back(fraction.against * kSexes * ages_ + cell);
  }
  return fraction;
}

[[gnu::cold]] void SharePaths::settle(int positions, int horizon) {
  std::vector<bool> whole(positions);  // Of the positions that are settled at all ages.
  whole[0] = true;
  for (int f = 0; f < first_fraction_; ++f) whole[fractions_[f].of] = whole[fractions_[f].against] = true;
  for (int p = 0; p < positions; ++p) {
    const int count = whole[p] ? ages_ : first_age_;
    if (count > 0) settled_runs_.push_back({p * kSexes * ages_, count});
  }
  const std::vector<BySex> no_errors(ages_);
  std::vector<Floats> shares(positions * kSexes * ages_);
  for (years_ahead_ = 1; years_ahead_ <= horizon; ++years_ahead_) {
    std::fill_n(shares.begin(), kSexes * ages_, lanes::all(1));
    for (int f = 0; f < size_of(fractions_); ++f) {
      divide(fractions_[f], 0, f < first_fraction_ ? ages_ : first_age_, no_errors.data(), shares.data());
      clear(fractions_[f].empty_of_young, shares.data());
      if (f < first_fraction_) clear(fractions_[f].empty, shares.data());
    }
    std::vector<float>& values = settled_.emplace_back();
    for (const auto [first, count] : settled_runs_) {
      for (int index = first; index < first + count; ++index)
        values.insert(values.end(), {shares[index][0], shares[index + ages_][0]});
    }
  }
}

void SharePaths::start(PathBlock block, const Sources& sources) {
  years_ahead_ = 0;
  centres_ = sources.fit;
  errors_.start(block, sources);
}

void SharePaths::divide(const FractionPaths& fraction, int first_age, int end_age, const BySex* errors,
                        Floats* shares) const {
  const int ages = ages_;
  const lanes::PowerConstants constants = lanes::kConstant.power.held();
  const CommonBySex* point =
      (centres_ && !fraction.centred.empty() ? fraction.centred : fraction.point).data() +
      years_ahead_ * ages + first_age;
  Floats* of = shares + fraction.of * kSexes * ages + first_age;
  Floats* against = shares + fraction.against * kSexes * ages + first_age;
  const Floats* whole = std::min(of, against);
  const auto divide_cell = [&](int offset, Floats logit) {
    const lanes::Odds odds = lanes::odds(logit, constants);
    const Floats per_odds = whole[offset] / (odds.of + odds.against);
    of[offset] = per_odds * odds.of;
    against[offset] = per_odds * odds.against;
  };
  for (const Floats* const end = of + (end_age - first_age); of != end;
       ++of, ++against, ++whole, ++point, ++errors) {
    divide_cell(0, point->men + errors->men);
    divide_cell(ages, point->women + errors->women);
  }
}

void SharePaths::advance(const std::span<Floats>& shares) {
  const float* value = settled_[years_ahead_++].data();
  for (const auto [first, count] : settled_runs_) {
    Floats* men = &shares[first];
    Floats* women = men + ages_;
    for (const Floats* const end = men + count; men != end; value += kSexes) {
      *men++ = lanes::all(value[kMale]);
      *women++ = lanes::all(value[kFemale]);
    }
  }
  for (int f = first_fraction_; f < size_of(fractions_); ++f) {
    divide(fractions_[f], first_age_, ages_, errors_.advance(f, years_ahead_), shares.data());
    clear(fractions_[f].empty, shares.data());
  }
}

}  // namespace hearthcast

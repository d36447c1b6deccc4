#include "core/shares/cohort/cohort_households.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <utility>

#include "core/numerics/portable_math.h"

namespace hearthcast {
namespace {

// Households a year, in the latest population of the modelled ages.
double household_trend(const ShareData& data, const Headship& headship, const History& history) {
  const Grid weights = history.weights({&history.constants().household_memory, 1});
  const int ages = data.table.age_count();
  double trend = 0;
  for (int s = 0; s < weights.rows; ++s) {
    const PastStep& step = history.steps()[s];
    for (int cell = 0; cell < kSexes * ages; ++cell) {
      const double change = headship.rates(step.to, cell) - headship.rates(step.to - 1, cell);
      if (cell % ages < data.fractions.front().first_age || std::isnan(change)) continue;
      trend += weights(s, 0) * headship.persons(history.last(), cell) * change / step.years;
    }
  }
  return history.trend_followed() * trend;
}

// The least change of shares, in the sense of relative entropy, that moves the total multiplies each share
// by exp(tilt * households per person). To first order that adds tilt * gap to each logit.
class Tilt {
 public:
  Tilt(const ShareData& data, std::span<const double> population, const History& history)
      : data_(data),
        population_(population),
        pairs_(data.table.age_count()),
        shares_(data.fractions.size() * pairs_),
        cells_(shares_.size()),
        branches_(data.classification.size() * pairs_) {
    for (int index = 0; index < 2 * size_of(cells_); ++index) {
      const FractionSeries& series = data.fractions[index / (2 * pairs_)];
      const int cell = index % (2 * pairs_);
      const CellKind kind = series.kinds[cell];
      Cells& pair = cells_[index / 2];
      pair.uncertain[index % 2] = kind == CellKind::kAlwaysZero || kind == CellKind::kAlwaysOne ? 0 : 1;
      pair.certain[index % 2] = kind == CellKind::kAlwaysOne ? 1 : 0;
      pair.modelled[index % 2] = kind == CellKind::kModelled ? 1 : 0;
      pair.boldness[index % 2] = history.boldness(series, cell);
    }
  }

  // Of the modelled ages: the households, and their slope by the tilt.
  std::pair<double, double> measure(const std::vector<CohortPath>& paths, int years_ahead) {
    for (int f = 0; f < size_of(paths); ++f)
      std::memcpy(&shares_[f * pairs_], paths[f].logits.row(years_ahead).data(), pairs_ * sizeof(Doubles));
    portable::logistic_each(shares_);
    for (int p = 0; p < size_of(data_.classification); ++p)
      std::fill_n(&branches_[p * pairs_], pairs_,
                  Branch{both(data_.classification[p].households_per_person)});
    for (int f = size_of(paths) - 1; f >= 0; --f) join(f);
    double households = 0;
    double slope = 0;
    for (int sex = 0; sex < kSexes; ++sex) {
      for (int cell = sex * pairs_ + data_.fractions.front().first_age; cell < (sex + 1) * pairs_; ++cell) {
        households += population_[cell] * branches_[cell / 2].households[cell % 2];
        slope += population_[cell] * branches_[cell / 2].slope[cell % 2];
      }
    }
    return {households, slope};
  }

  // By the gaps that were last measured.
  void apply(double size, std::vector<CohortPath>& paths, int years_ahead) const {
    const Cells* cells = cells_.data();
    for (CohortPath& path : paths) {
      double* logits = path.logits.row(years_ahead).data();
      for (const Cells* const end = cells + pairs_; cells != end; ++cells, logits += 2)
        store_pair(logits, load_pair(logits) + size * cells->move);
    }
  }

 private:
  // Two neighbouring cells of a fraction. The first three are 0 or 1.
  struct Cells {
    Doubles uncertain, certain, modelled, boldness;
    Doubles move;  // Households per person on the side `of`, less those `against`, times the boldness.
  };

  // Per person in a branch of the tree, which is known by its first position.
  struct Branch {
    Doubles households, slope;
  };

  void join(int fraction) {
    const Branch* of = &branches_[data_.tree[fraction].of.front() * pairs_];
    const Branch* against = &branches_[data_.tree[fraction].against.front() * pairs_];
    Branch* whole = &branches_[std::min(of, against) - branches_.data()];
    const Doubles* logistic = &shares_[fraction * pairs_];
    for (Cells& cells : std::span(cells_).subspan(fraction * pairs_, pairs_)) {
      const Doubles share = *logistic++ * cells.uncertain + cells.certain;
      const Doubles gap = (of->households - against->households) * cells.modelled;
      cells.move = gap * cells.boldness;
      *whole++ = {share * of->households + (1 - share) * against->households,
                  share * of->slope + (1 - share) * against->slope + share * (1 - share) * gap * cells.move};
      ++of;
      ++against;
    }
  }

  const ShareData& data_;
  std::span<const double> population_;
  int pairs_;                    // Of cells.
  std::vector<Doubles> shares_;  // [fraction][pair]
  std::vector<Cells> cells_;
  std::vector<Branch> branches_;  // [position][pair]
};

}  // namespace

Headship::Headship(const ShareData& data)
    : persons(size_of(data.table.years), data.table.cell_count()), rates(persons) {
  for (int year = 0; year < persons.rows; ++year) {
    for (int cell = 0; cell < persons.columns; ++cell) {
      persons(year, cell) = data.table.population(year, cell);
      for (int p = 0; p < size_of(data.classification); ++p)
        rates(year, cell) += data.table.at(year, cell, p) * data.classification[p].households_per_person;
      rates(year, cell) /= persons(year, cell);
    }
  }
}

int reconcile_households(const ShareData& data, const Headship& headship, const History& history,
                         std::vector<CohortPath>& paths) {
  Tilt tilt(data, headship.persons.row(history.last()), history);
  auto [target, slope_at_jump_off] = tilt.measure(paths, 0);
  if (slope_at_jump_off <= 0) return 0;
  const CohortConstants& constants = history.constants();
  int capped_from = 0;
  double trend = household_trend(data, headship, history);
  for (int h = 1; h < paths.front().logits.rows; ++h) {
    trend *= constants.trend_damping;
    target += trend;
    for (int step = 0; step < constants.tilt_steps; ++step) {
      const auto [households, slope] = tilt.measure(paths, h);
      if (slope <= 0) break;
      const double size =
          std::clamp((target - households) / slope, -constants.largest_tilt, constants.largest_tilt);
      if (capped_from == 0 && step + 1 == constants.tilt_steps && std::abs(size) == constants.largest_tilt)
        capped_from = h;
      tilt.apply(size, paths, h);
    }
  }
  return capped_from;
}

}  // namespace hearthcast

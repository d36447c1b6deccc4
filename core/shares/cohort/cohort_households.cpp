#include "core/shares/cohort/cohort_households.h"

#include <algorithm>
#include <cmath>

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
struct Tilt {
  double households = 0;  // Of the modelled ages.
  double slope = 0;       // Of the households, by the tilt.
  Grid gaps;              // [fraction][cell]: households per person on the side `of`, less those `against`,
  // times the cell's boldness.
};

Tilt measure(const ShareData& data, std::span<const double> population, const std::vector<CohortPath>& paths,
             const Grid& boldness, int years_ahead) {
  Tilt tilt{0, 0, Grid(size_of(paths), data.table.cell_count())};
  // Per person in a branch of the tree, which is known by its first position.
  std::vector<double> households(data.classification.size());
  std::vector<double> slope(data.classification.size());
  for (int cell = 0; cell < data.table.cell_count(); ++cell) {
    if (cell % data.table.age_count() < data.fractions.front().first_age) continue;
    for (int p = 0; p < size_of(households); ++p)
      households[p] = data.classification[p].households_per_person;
    std::fill(slope.begin(), slope.end(), 0.0);
    for (int f = size_of(paths) - 1; f >= 0; --f) {
      const CellKind kind = data.fractions[f].kinds[cell];
      const double share = kind == CellKind::kAlwaysZero ? 0.0
                           : kind == CellKind::kAlwaysOne
                               ? 1.0
                               : portable::logistic(paths[f].logits(years_ahead, cell));
      const int of = data.tree[f].of.front();
      const int against = data.tree[f].against.front();
      const double gap = kind == CellKind::kModelled ? households[of] - households[against] : 0.0;
      const double move = tilt.gaps(f, cell) = gap * boldness(f, cell);
      const int whole = std::min(of, against);
      slope[whole] = share * slope[of] + (1 - share) * slope[against] + share * (1 - share) * gap * move;
      households[whole] = share * households[of] + (1 - share) * households[against];
    }
    const double persons = population[cell];
    tilt.households += persons * households.front();
    tilt.slope += persons * slope.front();
  }
  return tilt;
}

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
  const std::span<const double> population = headship.persons.row(history.last());
  Grid boldness(size_of(paths), data.table.cell_count());
  for (int f = 0; f < boldness.rows; ++f) {
    for (int cell = 0; cell < boldness.columns; ++cell)
      boldness(f, cell) = history.boldness(data.fractions[f], cell);
  }
  const Tilt at_jump_off = measure(data, population, paths, boldness, 0);
  if (at_jump_off.slope <= 0) return 0;
  const CohortConstants& constants = history.constants();
  int capped_from = 0;
  double target = at_jump_off.households;
  double trend = household_trend(data, headship, history);
  for (int h = 1; h < paths.front().logits.rows; ++h) {
    trend *= constants.trend_damping;
    target += trend;
    for (int step = 0; step < constants.tilt_steps; ++step) {
      const Tilt tilt = measure(data, population, paths, boldness, h);
      if (tilt.slope <= 0) break;
      const double size = std::clamp((target - tilt.households) / tilt.slope, -constants.largest_tilt,
                                     constants.largest_tilt);
      if (capped_from == 0 && step + 1 == constants.tilt_steps && std::abs(size) == constants.largest_tilt)
        capped_from = h;
      for (int f = 0; f < tilt.gaps.rows; ++f) {
        for (int cell = 0; cell < tilt.gaps.columns; ++cell)
          paths[f].logits(h, cell) += size * tilt.gaps(f, cell);
      }
    }
  }
  return capped_from;
}

}  // namespace hearthcast

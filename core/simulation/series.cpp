#include "core/simulation/series.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <type_traits>
#include <utility>

namespace hearthcast {
namespace {

constexpr int kAllPositions = -1;

// A denominator that is next to nothing beside its numerator counts as none, and such a ratio as zero.
constexpr float kNothing = 1e-9;
double ratio(double numerator, double denominator) {
  return denominator > kNothing * numerator ? numerator / denominator : 0.0;
}
Floats ratio(Floats numerator, Floats denominator) {
  return lanes::choose(denominator > kNothing * numerator, numerator / denominator, Floats{});
}

// The sum of population times share, for each of several positions. A position's sum does not depend on
// which others are asked for.
template <typename Number, size_t kPositions>
std::array<Number, kPositions> persons_in(std::span<const Number> population,
                                          std::array<const Number*, kPositions> shares) {
  std::array<Number, kPositions> sums{};
  const Number* cell = population.data();
  for (const Number* const end = cell + population.size() / 4 * 4; cell != end; cell += 4) {
    for (size_t p = 0; p < kPositions; shares[p++] += 4) {
      const Number* share = shares[p];
      sums[p] += (share[0] * cell[0] + share[1] * cell[1]) + (share[2] * cell[2] + share[3] * cell[3]);
    }
  }
  for (; cell != population.data() + population.size(); ++cell) {
    for (size_t p = 0; p < kPositions; ++p) sums[p] += *shares[p]++ * *cell;
  }
  return sums;
}

std::pair<int, int> age_groups(const Measure& measure, const std::vector<int>& ages) {
  check_between("The lowest age of a series", measure.min_age, 0, measure.max_age);
  const int first = age_group_of(ages, measure.min_age);
  const int last = age_group_of(ages, measure.max_age);
  const int oldest = oldest_in(ages, last);
  const bool starts_inside = measure.min_age > ages[first];
  if (starts_inside || measure.max_age < oldest) {
    refuse("A series that ",
           starts_inside ? text("starts at age ", measure.min_age) : text("ends at age ", measure.max_age),
           " would cut through the age group ", age_label(ages, starts_inside ? first : last), ".");
  }
  return {first, last};
}

}  // namespace

SeriesSet::SeriesSet(const std::vector<Series>& series, const Classification& classification,
                     const std::vector<int>& ages, CoupleCount couples) {
  for (const Series& one : series) {
    auto& [measure, per] = series_.emplace_back();
    measure = resolve(one.measure, classification, ages, couples);
    if (one.per) per = resolve(*one.per, classification, ages, couples);
  }
  bundle_runs();
}

void SeriesSet::bundle_runs() {
  std::map<std::pair<int, int>, std::vector<int>> waiting;
  for (int r = 0; r < size_of(runs_); ++r) {
    const auto [position, first_cell, last_cell, share] = runs_[r];
    if (share || position == kAllPositions) {
      loose_runs_.push_back(r);
      continue;
    }
    std::vector<int>& alike = waiting[{first_cell, last_cell}];
    alike.push_back(r);
    if (alike.size() < 3) continue;
    bundles_.push_back({first_cell,
                        last_cell - first_cell + 1,
                        {runs_[alike[0]].position, runs_[alike[1]].position, position},
                        {alike[0], alike[1], r}});
    alike.clear();
  }
  for (const auto& [cells, left] : waiting) loose_runs_.insert(loose_runs_.end(), left.begin(), left.end());
}

int SeriesSet::run_index(const Run& run) {
  // A share belongs to one series alone, and there can be thousands of them: no search for those.
  const auto found = run.share ? runs_.end() : std::find(runs_.begin(), runs_.end(), run);
  if (found != runs_.end()) return static_cast<int>(found - runs_.begin());
  runs_.push_back(run);
  return size_of(runs_) - 1;
}

int SeriesSet::resolve(const Measure& measure, const Classification& classification,
                       const std::vector<int>& ages, CoupleCount couples) {
  const auto [first, last] = age_groups(measure, ages);
  check_between("The sex of a series", measure.sex.value_or(kMale), kMale, kFemale);
  const bool share = measure.unit == Unit::kShare;
  if (share && (first != last || !measure.sex)) refuse("A share is of one sex and one age group.");
  const bool households = measure.unit == Unit::kHouseholds;
  const bool everybody = !measure.sex && first == 0 && last + 1 == size_of(ages);
  const std::vector<std::string> ids = position_ids(classification);
  // The whole population is taken as it is, so that it does not depend on the shares even by rounding.
  const bool all_positions =
      measure.unit == Unit::kPersons &&
      std::is_permutation(ids.begin(), ids.end(), measure.positions.begin(), measure.positions.end());
  const auto runs_of = [&, first = first, last = last](int position) {
    std::vector<int> runs;
    for (int sex = measure.sex.value_or(kMale); sex <= measure.sex.value_or(kFemale); ++sex) {
      runs.push_back(run_index({position, sex * size_of(ages) + first, sex * size_of(ages) + last, share}));
    }
    return runs;
  };
  const int before = size_of(parts_);
  if (all_positions) {
    for (const int run : runs_of(kAllPositions)) parts_.push_back({1.0, run});
    return size_of(parts_) - before;
  }
  for (const std::string& id : measure.positions) {
    const int p = index_of(ids, id);
    if (p < 0) refuse("A series names ", id, ", which is not one of the positions.");
    const double weight = households ? classification[p].households_per_person : 1.0;
    if (weight == 0) continue;
    const std::vector<int> runs = runs_of(p);
    // Partners need not be of one age, so the harmonic mean means something only over all ages.
    if (households && everybody && couples == CoupleCount::kHarmonic &&
        classification[p].role == Role::kPartner) {
      pairs_.push_back({runs[kMale], runs[kFemale]});
      parts_.push_back({weight, -size_of(pairs_)});
    } else {
      for (const int run : runs) parts_.push_back({weight, run});
    }
  }
  return size_of(parts_) - before;
}

template <typename Number>
void SeriesSet::evaluate(std::span<const Number> population, std::span<const Number> shares,
                         std::vector<Number>& scratch, std::span<Number> values) const {
  using Scalar = std::conditional_t<std::is_same_v<Number, double>, double, float>;
  scratch.resize(pairs_.size() + runs_.size());
  Number* const sources = scratch.data() + pairs_.size();
  const size_t cells = population.size();
  for (const Bundle& bundle : bundles_) {
    const Number* first = &shares[bundle.first_cell];
    const std::array sums =
        persons_in<Number, 3>(population.subspan(bundle.first_cell, bundle.cells),
                              {first + bundle.positions[0] * cells, first + bundle.positions[1] * cells,
                               first + bundle.positions[2] * cells});
    for (size_t i = 0; i < sums.size(); ++i) sources[bundle.runs[i]] = sums[i];
  }
  for (const int r : loose_runs_) {
    const Run& run = runs_[r];
    const std::span persons = population.subspan(run.first_cell, run.last_cell - run.first_cell + 1);
    if (run.position == kAllPositions) {
      sources[r] = std::accumulate(persons.begin(), persons.end(), Number{});
    } else {
      const Number* share = &shares[run.position * cells + run.first_cell];
      sources[r] = run.share ? *share : persons_in<Number, 1>(persons, {share})[0];
    }
  }
  for (int p = 0; p < size_of(pairs_); ++p) {
    const Number men = sources[pairs_[p].men];
    const Number women = sources[pairs_[p].women];
    sources[-1 - p] = men * (ratio(women, men + women) * Scalar{4});
  }
  const Part* part = parts_.data();
  const auto total = [&](int parts) {
    Number result{};
    for (const Part* const end = part + parts; part != end; ++part)
      result += sources[part->source] * static_cast<Scalar>(part->weight);
    return result;
  };
  Number* value = values.data();
  for (const Formula& formula : series_) {
    const Number above = total(formula.parts);
    *value++ = formula.parts_below ? ratio(above, total(*formula.parts_below)) : above;
  }
}

template void SeriesSet::evaluate(std::span<const double>, std::span<const double>, std::vector<double>&,
                                  std::span<double>) const;
template void SeriesSet::evaluate(std::span<const Floats>, std::span<const Floats>, std::vector<Floats>&,
                                  std::span<Floats>) const;

Grid observe_series(const Table& table, const SeriesSet& series) {
  const int cells = table.cell_count();
  Grid result(series.size(), size_of(table.years));
  std::vector<double> population(cells);
  std::vector<double> shares(cells * table.positions.size());
  std::vector<double> values(series.size());
  std::vector<double> scratch;
  for (int year = 0; year < result.columns; ++year) {
    for (int cell = 0; cell < cells; ++cell) {
      population[cell] = table.population(year, cell);
      for (int p = 0; p < size_of(table.positions); ++p) {
        shares[p * cells + cell] = population[cell] > 0 ? table.at(year, cell, p) / population[cell] : 0.0;
      }
    }
    series.evaluate<double>(population, shares, scratch, values);
    for (int s = 0; s < series.size(); ++s) result(s, year) = values[s];
  }
  return result;
}

}  // namespace hearthcast

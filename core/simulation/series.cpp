#include "core/simulation/series.h"

#include <algorithm>
#include <type_traits>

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

std::pair<int, int> age_groups(const Measure& measure, const std::vector<int>& ages) {
  check_between("The lowest age of a series", measure.min_age, 0, measure.max_age);
  const int first = age_group_of(ages, measure.min_age);
  const int last = age_group_of(ages, measure.max_age);
  const int oldest = last + 1 < size_of(ages) ? ages[last + 1] - 1 : kOldestAge;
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
}

int SeriesSet::run_index(const Run& run) {
  // A share belongs to one series alone, and there can be thousands of them: no search for those.
  const auto found = run.share ? runs_.end() : std::find(runs_.begin(), runs_.end(), run);
  if (found != runs_.end()) return static_cast<int>(found - runs_.begin());
  runs_.push_back(run);
  return size_of(runs_) - 1;
}

SeriesSet::Sum SeriesSet::resolve(const Measure& measure, const Classification& classification,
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
  Sum sum;
  if (all_positions) {
    for (const int run : runs_of(kAllPositions)) sum.push_back({1.0, run});
    return sum;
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
      sum.push_back({weight, runs[kMale], runs[kFemale]});
    } else {
      for (const int run : runs) sum.push_back({weight, run});
    }
  }
  return sum;
}

template <typename Number>
void SeriesSet::evaluate(std::span<const Number> population, std::span<const Number> shares,
                         std::vector<Number>& scratch, std::span<Number> values) const {
  using Scalar = std::conditional_t<std::is_same_v<Number, double>, double, float>;
  scratch.resize(runs_.size());
  for (size_t r = 0; r < runs_.size(); ++r) {
    const Run& run = runs_[r];
    Number persons{};
    if (run.position == kAllPositions) {
      for (int cell = run.first_cell; cell <= run.last_cell; ++cell) persons += population[cell];
    } else {
      const Number* share = &shares[run.position * population.size()];

      // Two sums, so that one addition need not wait for the last.
      Number others{};
      int cell = run.first_cell;
      for (; cell < run.last_cell; cell += 2) {
        persons += share[cell] * population[cell];
        others += share[cell + 1] * population[cell + 1];
      }
      if (cell == run.last_cell) persons += share[cell] * population[cell];
      persons = run.share ? share[run.first_cell] : persons + others;
    }
    scratch[r] = persons;
  }
  const auto total = [&scratch](const Sum& sum) {
    Number result{};
    for (const Part& part : sum) {
      Number persons = scratch[part.run];
      if (part.partner_run >= 0)
        persons *= ratio(scratch[part.partner_run], persons + scratch[part.partner_run]) * Scalar{4};
      result += persons * static_cast<Scalar>(part.weight);
    }
    return result;
  };
  for (size_t s = 0; s < series_.size(); ++s) {
    const auto& [measure, per] = series_[s];
    values[s] = per ? ratio(total(measure), total(*per)) : total(measure);
  }
}

template void SeriesSet::evaluate(std::span<const double>, std::span<const double>, std::vector<double>&,
                                  std::span<double>) const;
template void SeriesSet::evaluate(std::span<const Floats>, std::span<const Floats>, std::vector<Floats>&,
                                  std::span<Floats>) const;

}  // namespace hearthcast

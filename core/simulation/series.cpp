// The values of series, which are worked out for every path and year.
#include "core/simulation/series.h"

#include <algorithm>
#include <numeric>
#include <type_traits>

namespace hearthcast {
namespace {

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

}  // namespace

double series_ratio(double numerator, double denominator) { return ratio(numerator, denominator); }

void SeriesSet::count_homes(std::span<double> values, int years_ahead) const {
  const SizeCounts sizes = homes_->sizes(values.subspan(size_));
  for (const auto& [index, count] : home_counts_) values[index] = homes_->count(count, sizes, years_ahead);
}

void SeriesSet::count_homes(std::span<Floats> values, int years_ahead) const {
  std::vector<double> one(values.size());
  for (int lane = 0; lane < kLanes; ++lane) {
    for (size_t i = size_; i < values.size(); ++i) one[i] = values[i][lane];
    count_homes(one, years_ahead);
    for (const auto& [index, count] : home_counts_) values[index][lane] = static_cast<float>(one[index]);
  }
}

template <typename Number>
void SeriesSet::evaluate(std::span<const Number> population, std::span<const Number> shares,
                         std::vector<Number>& scratch, std::span<Number> values, int years_ahead) const {
  using Scalar = std::conditional_t<std::is_same_v<Number, double>, double, float>;
  scratch.resize(pairs_.size() + runs_.size() + series_.size());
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
  // The counts that homes rest on have no room in `values`.
  const std::span<Number> all = home_counts_.empty() ? values : std::span(scratch).last(series_.size());
  Number* value = all.data();
  for (const Formula& formula : series_) {
    const Number above = total(formula.parts);
    *value++ = formula.parts_below ? ratio(above, total(*formula.parts_below)) : above;
  }
  if (home_counts_.empty()) return;
  count_homes(all, years_ahead);
  std::copy_n(all.begin(), size_, values.begin());
}

template void SeriesSet::evaluate(std::span<const double>, std::span<const double>, std::vector<double>&,
                                  std::span<double>, int) const;
template void SeriesSet::evaluate(std::span<const Floats>, std::span<const Floats>, std::vector<Floats>&,
                                  std::span<Floats>, int) const;

}  // namespace hearthcast

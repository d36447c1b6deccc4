#include "core/kernel/capacity.h"

#include <algorithm>

#include "core/numerics/statistics.h"

namespace hearthcast {
namespace {

// The total is concave in the factor, so Newton's method from zero climbs to the root and never
// overshoots. A fixed count keeps a path independent of the other lanes.
constexpr int kNewtonSteps = 12;
constexpr double kLargestFactor =
    1e9;  // Reached where there are more places than people who could take them.
constexpr float kTiny = 1e-12F;

}  // namespace

Capacity::Capacity(const ShareData& data, const HouseholdOptions& options, int horizon)
    : inside_(data.table.cell_count()), outside_(data.table.cell_count()) {
  if (options.institutions == Institutions::kShares) return;
  const Table& table = data.table;
  std::vector<int> years{table.years.back()};
  std::vector<double> places{0.0};
  for (int p = 0; p < size_of(data.classification); ++p) {
    institutional_.push_back(data.classification[p].role == Role::kInstitution);
    for (int cell = 0; institutional_[p] && cell < table.cell_count(); ++cell) {
      places[0] += table.at(size_of(table.years) - 1, cell, p);
    }
  }
  if (places[0] == 0)
    refuse("Places in institutions cannot be set: the table has nobody in one in ", years[0], ".");
  if (options.institutions == Institutions::kGiven) {
    if (options.capacity.empty() || options.capacity.size() != options.capacity_years.size()) {
      refuse("Places in institutions need one number for each of their years, and at least one year.");
    }
    for (size_t i = 0; i < options.capacity.size(); ++i) {
      const int year = options.capacity_years[i];
      if (year <= years.back())
        refuse("Places in institutions are given for ", year, ", which must come after ", years.back(), ".");
      check_between(text("The number of places in ", year), options.capacity[i], 0, 1e11);
      years.push_back(year);
      places.push_back(options.capacity[i]);
    }
  }
  for (int h = 0; h <= horizon; ++h) places_.push_back(interpolate(years, places, years[0] + h));
}

void Capacity::apply(int years_ahead, const std::span<const Floats>& population,
                     const std::span<Floats>& shares) {
  if (places_.empty()) return;
  const int cells = size_of(population);
  std::fill(inside_.begin(), inside_.end(), Floats{});
  std::fill(outside_.begin(), outside_.end(), Floats{});
  for (int p = 0; p < size_of(institutional_); ++p) {
    std::vector<Floats>& side = institutional_[p] ? inside_ : outside_;
    for (int cell = 0; cell < cells; ++cell) side[cell] += shares[p * cells + cell];
  }
  Floats factor = lanes::all(kTiny);
  for (int step = 0; step < kNewtonSteps; ++step) {
    Floats total{};
    Floats slope{};
    for (int cell = 0; cell < cells; ++cell) {
      const Floats inverse = 1.0F / (outside_[cell] + factor * inside_[cell]);
      const Floats per_factor = population[cell] * inside_[cell] * inverse;
      total += per_factor * factor;
      slope += per_factor * (outside_[cell] * inverse);
    }
    const Floats next = factor + lanes::ratio(lanes::all(places_[years_ahead]) - total, slope);
    factor = lanes::min(lanes::max(next, lanes::all(kTiny)), lanes::all(kLargestFactor));
  }
  for (int cell = 0; cell < cells; ++cell) {
    const Floats inverse = 1.0F / (outside_[cell] + factor * inside_[cell]);
    for (int p = 0; p < size_of(institutional_); ++p)
      shares[p * cells + cell] *= institutional_[p] ? factor * inverse : inverse;
  }
}

double Capacity::gap(int years_ahead, std::span<const Floats> population,
                     std::span<const Floats> shares) const {
  if (places_.empty() || places_[years_ahead] < 1) return 0;
  const int cells = size_of(population);
  double persons = 0;
  for (int p = 0; p < size_of(institutional_); ++p) {
    for (int cell = 0; institutional_[p] && cell < cells; ++cell)
      persons += population[cell][0] * shares[p * cells + cell][0];
  }
  return 1 - persons / places_[years_ahead];
}

}  // namespace hearthcast

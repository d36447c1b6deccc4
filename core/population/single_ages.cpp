#include "core/population/single_ages.h"

#include <algorithm>

namespace hearthcast {

std::vector<double> graduate(const std::vector<int>& ages, std::span<const double> counts) {
  const int closed = size_of(ages) - 1;
  std::vector<double> single(ages.back() + 1);
  single.back() = counts[closed];
  const auto density = [&](int group) { return counts[group] / (ages[group + 1] - ages[group]); };
  // The harmonic mean of neighbouring densities is at most twice the lower one, which keeps the cubic
  // monotone (Fritsch and Butland 1984). At the ends the outer group's density is a straight line.
  const auto inner = [&](int bound) {
    const double total = density(bound - 1) + density(bound);
    return total > 0 ? 2 * density(bound - 1) * density(bound) / total : 0.0;
  };
  const auto at_bound = [&](int bound) {
    if (closed == 1) return density(0);
    if (bound == 0) return std::max(0.0, 2 * density(0) - inner(1));
    return bound == closed ? std::max(0.0, 2 * density(closed - 1) - inner(closed - 1)) : inner(bound);
  };
  for (int group = 0; group < closed; ++group) {
    const int width = ages[group + 1] - ages[group];
    const double start = width * at_bound(group);
    const double end = width * at_bound(group + 1);
    double before = 0;
    for (int step = 1; step <= width; ++step) {
      const double t = static_cast<double>(step) / width;
      const double cumulative =
          counts[group] * t * t * (3 - 2 * t) + t * (1 - t) * (start * (1 - t) - end * t);
      single[ages[group] + step - 1] = std::max(0.0, cumulative - before);
      before = cumulative;
    }
  }
  return single;
}

std::vector<double> single_age_population(const Table& table, int year) {
  std::vector<double> both;
  std::vector<double> groups(table.age_count());
  for (int sex = 0; sex < kSexes; ++sex) {
    for (int age = 0; age < table.age_count(); ++age)
      groups[age] = table.population(year, sex * table.age_count() + age);
    const std::vector<double> single = graduate(table.ages, groups);
    both.insert(both.end(), single.begin(), single.end());
  }
  return both;
}

}  // namespace hearthcast

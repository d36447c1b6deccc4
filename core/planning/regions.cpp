#include "core/planning/regions.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/data/table.h"
#include "core/numerics/portable_math.h"
#include "core/numerics/statistics.h"
#include "core/numerics/ziggurat.h"

namespace hearthcast {
namespace {

// A few censuses say next to nothing of a correlation. This one counts for so many steps of history.
constexpr double kUsualCorrelation = 0.5;
constexpr double kUsualWeight = 3;
// A surprise is a step's yearly growth less the median, up to this many median surprises: two standard
// deviations. A moved boundary would otherwise decide the correlation alone.
constexpr double kLargestSurprise = 3;
// Paths that are lined up by rank are correlated by about this much in a single year. Paths of one number are
// kept together if they come near it.
constexpr double kLinedUp = 0.85;
constexpr double kNearlyLinedUp = 0.75;

// Each path's mean distance from the mean, in each year's standard deviations.
std::vector<double> heights(const SeriesPaths& paths) {
  std::vector<double> all(paths.count());
  std::vector<double> gaps(all);
  for (int year = 0; year < paths.years; ++year) {
    for (size_t path = 0; path < all.size(); ++path) gaps[path] = paths.values[year * all.size() + path];
    const double middle = mean(gaps);
    for (double& gap : gaps) gap -= middle;
    const double spread = root_mean_square(gaps) * paths.years;
    for (size_t path = 0; spread > 0 && path < all.size(); ++path) all[path] += gaps[path] / spread;
  }
  return all;
}

// Ascending. A path's number rides in the low digits of its height, which settles ties alike everywhere.
std::vector<double> ranked_numbers(const SeriesPaths& paths) {
  constexpr double kRoom = 0x1p20;
  std::vector<double> keys = heights(paths);
  for (int path = 0; path < size_of(keys); ++path) keys[path] = std::floor(keys[path] * kRoom) * kRoom + path;
  std::sort(keys.begin(), keys.end());
  for (double& key : keys) key -= std::floor(key / kRoom) * kRoom;
  return keys;
}

}  // namespace

std::vector<double> common_parts(const Grid& histories, const std::vector<int>& years) {
  if (histories.columns != size_of(years) || size_of(histories.values) != histories.rows * histories.columns)
    refuse("The histories need one value for each region and year.");
  const int regions = histories.rows;
  Grid surprises(regions, histories.columns, kNone);
  std::vector<double> steps(regions);
  std::vector<double> weights(regions);  // About how far a region's surprises move the total.
  for (int r = 0; r < regions; ++r) {
    std::vector<double> growth;
    int last = -1;
    for (int y = 0; y < histories.columns; ++y) {
      if (!(histories(r, y) > 0)) continue;
      if (last >= 0) {
        growth.push_back(surprises(r, y) =
                             portable::log(histories(r, y) / histories(r, last)) / (years[y] - years[last]));
      }
      last = y;
    }
    if (last < 0) continue;
    steps[r] = size_of(growth);
    const double usual = median(growth);
    for (double& rate : growth) rate = std::abs(rate - usual);
    const double limit = kLargestSurprise * median(growth);
    for (double& surprise : surprises.row(r)) surprise = std::clamp(surprise - usual, -limit, limit);
    weights[r] = histories(r, last) * (root_mean_square(surprises.row(r)) + 1e-6);
  }

  // Each region's mean correlation with the others, and the mean of all pairs.
  std::vector<double> parts(regions);
  double all = 0;
  double all_weight = 0;
  for (int r = 0; r < regions; ++r) {
    double weight = 0;
    for (int other = 0; other < regions; ++other) {
      const double seen = residual_correlation(surprises.row(r), surprises.row(other));
      const double trust = std::max(0.0, std::min(steps[r], steps[other]) - 1);
      const double shift = std::isnan(seen) ? 0 : (seen - kUsualCorrelation) * trust / (trust + kUsualWeight);
      if (other == r) continue;
      parts[r] += weights[other] * (kUsualCorrelation + shift);
      weight += weights[other];
    }
    all += weights[r] * parts[r];
    all_weight += weights[r] * weight;
    parts[r] /= weight;
  }
  for (double& part : parts)
    part = all > 0 && part > 0 ? std::min(part / std::sqrt(kLinedUp * all / all_weight), 1.0) : 0.0;
  return parts;
}

std::vector<int> matched_paths(const SeriesPaths& paths, const SeriesPaths& reference) {
  if (paths.count() != reference.count()) refuse("Regions need the same number of paths.");
  const std::vector<double> own = ranked_numbers(paths);
  const std::vector<double> theirs = ranked_numbers(reference);
  std::vector<int> matches(own.size());
  for (size_t rank = 0; rank < own.size(); ++rank)
    matches[static_cast<int>(own[rank])] = static_cast<int>(theirs[rank]);
  return matches;
}

std::vector<int> joint_futures(const SeriesPaths& paths, const SeriesPaths& reference, uint32_t seed,
                               int region, double common_part) {
  std::vector<int> futures = matched_paths(paths, reference);
  const bool by_rank = residual_correlation(heights(paths), heights(reference)) < kNearlyLinedUp;
  std::vector<int> free(futures.size());
  uint64_t state = scramble(uint64_t{seed} << 32 | static_cast<uint32_t>(region));
  // Fisher and Yates's shuffle, among the paths that leave their own future.
  for (int path = 0, count = 0; path < size_of(futures); ++path) {
    if (!by_rank) futures[path] = path;
    const uint64_t bits = scramble(state++);
    if (static_cast<double>(bits >> 32) * 0x1p-32 < common_part) continue;
    free[count++] = path;
    std::swap(futures[path], futures[free[static_cast<uint32_t>(bits) % count]]);
  }
  return futures;
}

void Scaling::check(int positions, int horizon, int paths) const {
  const int rows = size_of(factors) / (horizon * paths);
  const auto lacks_factors = [rows](int group) { return group < 0 || group >= rows; };
  if (size_of(groups) != positions * kSexes || std::any_of(groups.begin(), groups.end(), lacks_factors))
    refuse("A scaling needs factors for each position, sex, year and path.");
}

void Scaling::apply(int horizon, int paths, int year, int path, std::span<Floats> population,
                    std::span<Floats> shares) const {
  const int cells = size_of(population);
  const int ages = cells / kSexes;
  for (int run = 0; run < size_of(groups); ++run) {
    Floats factor{};
    for (int lane = 0; lane < kLanes && path + lane < paths; ++lane)
      factor[lane] = static_cast<float>(factors[(groups[run] * horizon + year) * paths + path + lane]);
    for (Floats& share : shares.subspan(run * ages, ages)) share *= factor;
  }
  for (int cell = 0; cell < cells; ++cell) {
    Floats total{};
    for (int index = cell; index < size_of(shares); index += cells) total += shares[index];
    for (int index = cell; index < size_of(shares); index += cells)
      shares[index] = lanes::ratio(shares[index], total);
    population[cell] *= total;
  }
}

}  // namespace hearthcast

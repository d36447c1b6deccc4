#include "core/scoring/scoring_rules.h"

#include <algorithm>
#include <cmath>

#include "core/numerics/checks.h"
#include "core/numerics/statistics.h"

namespace hearthcast {

Bounds central_interval(std::span<const float> sorted, double level) {
  const auto ranked = [sorted](int rank) { return sorted[rank]; };
  return {quantile_of(size_of(sorted), (1 - level) / 2, ranked),
          quantile_of(size_of(sorted), (1 + level) / 2, ranked)};
}

double interval_score(Bounds interval, double level, double outcome) {
  const double miss = std::max({interval.lower - outcome, outcome - interval.upper, 0.0});
  return interval.upper - interval.lower + 2 / (1 - level) * miss;
}

// The value of rank r is the larger one in r pairs and the smaller one in n - 1 - r.
double crps(std::span<const float> sorted, double outcome) {
  const double count = size_of(sorted);
  double distance = 0;
  double spread = 0;
  for (int rank = 0; rank < size_of(sorted); ++rank) {
    distance += std::abs(sorted[rank] - outcome);
    spread += (2 * rank + 1 - count) * (sorted[rank] - outcome);
  }
  return distance / count - spread / (count * count);
}

}  // namespace hearthcast

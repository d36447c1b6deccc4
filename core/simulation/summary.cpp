#include "core/simulation/summary.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "core/numerics/checks.h"

namespace hearthcast {

Summariser::Summariser(std::vector<double> probabilities) : probabilities_(std::move(probabilities)) {
  for (const double probability : probabilities_)
    check_between("A quantile's probability", probability, 0, 1);
}

Summary Summariser::operator()(std::span<const float> sample) {
  if (sample.empty()) refuse("There are no paths to summarise.");
  // Sums are taken about the first value, which spares the variance a cancellation.
  const double origin = sample[0];
  double total = 0;
  double squares = 0;
  float lowest = sample[0];
  float highest = sample[0];
  for (const float value : sample) {
    total += value - origin;
    squares += (value - origin) * (value - origin);
    lowest = std::min(lowest, value);
    highest = std::max(highest, value);
  }
  if (!std::isfinite(squares))
    refuse("The simulation overflowed. Check the table and the sizes of the errors.");
  const double count = size_of(sample);
  Summary summary{origin + total / count, 0, 0, std::vector<double>(probabilities_.size(), lowest),
                  std::vector<double>(probabilities_.size())};
  if (lowest == highest) return summary;
  summary.sd = std::sqrt(std::max(0.0, squares - total * total / count) / (count - 1));
  summary.cv = summary.mean != 0 ? summary.sd / std::abs(summary.mean) : 0.0;
  select(sample, lowest, highest, summary);
  return summary;
}

std::vector<double> Summariser::rows(std::span<const float> samples, int paths) {
  std::vector<double> all;
  for (size_t offset = 0; offset < samples.size(); offset += paths) {
    const Summary summary = (*this)(samples.subspan(offset, paths));
    all.insert(all.end(), {summary.mean, summary.sd, summary.cv});
    all.insert(all.end(), summary.quantiles.begin(), summary.quantiles.end());
    all.insert(all.end(), summary.quantile_errors.begin(), summary.quantile_errors.end());
  }
  return all;
}

// One counting pass sorts the sample into buckets of equal width, and only the buckets that hold a wanted
// rank are searched. The result is exact, and several times faster than repeated selection.
void Summariser::select(std::span<const float> sample, float lowest, float highest, Summary& summary) {
  const int count = size_of(sample);
  const int buckets = count / 4 + 1;
  const double per_unit = buckets / (static_cast<double>(highest) - lowest);
  bucket_of_.resize(count);
  bucketed_.resize(count);
  starts_.assign(buckets + 2, 0);
  for (int i = 0; i < count; ++i) {
    bucket_of_[i] = static_cast<int>((static_cast<double>(sample[i]) - lowest) * per_unit);
    ++starts_[bucket_of_[i]];
  }
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
  for (int i = 0; i < count; ++i) bucketed_[--starts_[bucket_of_[i]]] = sample[i];

  const auto ranked = [this](int rank) -> double {
    const auto end = std::upper_bound(starts_.begin(), starts_.end(), rank);
    std::nth_element(bucketed_.begin() + *(end - 1), bucketed_.begin() + rank, bucketed_.begin() + *end);
    return bucketed_[rank];
  };
  const auto quantile = [&](double probability) {
    const double place = std::clamp(probability, 0.0, 1.0) * (count - 1);
    const auto below = static_cast<int>(place);
    const double low = ranked(below);
    return low + (place - below) * (ranked(std::min(below + 1, count - 1)) - low);
  };
  for (size_t q = 0; q < probabilities_.size(); ++q) {
    const double probability = probabilities_[q];
    const double spread = std::sqrt(probability * (1 - probability) / count);
    summary.quantiles[q] = quantile(probability);
    summary.quantile_errors[q] = (quantile(probability + spread) - quantile(probability - spread)) / 2;
  }
}

}  // namespace hearthcast

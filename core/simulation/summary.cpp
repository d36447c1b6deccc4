#include "core/simulation/summary.h"

#include <algorithm>
#include <cmath>
#include <cstring>
#include <numeric>
#include <utility>

#include "core/numerics/checks.h"
#include "core/numerics/lanes.h"

namespace hearthcast {
namespace {

// Floats are summed over this many values at a time, and those sums as doubles.
constexpr int kRun = 64;
constexpr int kValuesInBucket = 4;

// Four values from `index` on. Past the end, the first value stands in.
Floats four_at(std::span<const float> sample, int index) {
  Floats values = lanes::all(sample[0]);
  if (index + kLanes <= size_of(sample)) {
    std::memcpy(&values, &sample[index], sizeof(values));
  } else {
    for (int lane = 0; index + lane < size_of(sample); ++lane) values[lane] = sample[index + lane];
  }
  return values;
}

// Sums are taken about the first value, which spares the variance a cancellation.
struct Moments {
  double total = 0;
  double squares = 0;
  float lowest = 0;
  float highest = 0;
};

Moments moments_of(std::span<const float> sample) {
  const Floats origin = lanes::all(sample[0]);
  Floats lowest = origin;
  Floats highest = origin;
  Moments moments;
  for (int start = 0; start < size_of(sample); start += kRun) {
    Floats total{};
    Floats squares{};
    for (int index = start, end = std::min(start + kRun, size_of(sample)); index < end; index += kLanes) {
      const Floats values = four_at(sample, index);
      total += values - origin;
      squares += (values - origin) * (values - origin);
      lowest = lanes::min(lowest, values);
      highest = lanes::max(highest, values);
    }
    for (int lane = 0; lane < kLanes; ++lane) {
      moments.total += total[lane];
      moments.squares += squares[lane];
    }
  }
  moments.lowest = std::min({lowest[0], lowest[1], lowest[2], lowest[3]});
  moments.highest = std::max({highest[0], highest[1], highest[2], highest[3]});
  return moments;
}

}  // namespace

Summariser::Summariser(std::vector<double> probabilities) : probabilities_(std::move(probabilities)) {
  for (const double probability : probabilities_)
    check_between("A quantile's probability", probability, 0, 1);
}

Summary Summariser::operator()(std::span<const float> sample) {
  if (sample.empty()) refuse("There are no paths to summarise.");
  const auto [total, squares, lowest, highest] = moments_of(sample);
  if (!std::isfinite(squares))
    refuse("The simulation overflowed. Check the table and the sizes of the errors.");
  const double count = size_of(sample);
  Summary summary{sample[0] + total / count, 0, 0, std::vector<double>(probabilities_.size(), lowest),
                  std::vector<double>(probabilities_.size())};
  if (lowest == highest) return summary;
  summary.sd = std::sqrt(std::max(0.0, squares - total * total / count) / (count - 1));
  summary.cv = summary.mean != 0 ? summary.sd / std::abs(summary.mean) : 0.0;

  sort_into_buckets(sample, lowest, highest);
  const auto quantile = [&](double probability) {
    const double place = std::clamp(probability, 0.0, 1.0) * (count - 1);
    const auto below = static_cast<int>(place);
    const double low = ranked(below);
    return low + (place - below) * (ranked(std::min(below + 1, size_of(sample) - 1)) - low);
  };
  for (size_t q = 0; q < probabilities_.size(); ++q) {
    const double probability = probabilities_[q];
    const double spread = std::sqrt(probability * (1 - probability) / count);
    summary.quantiles[q] = quantile(probability);
    summary.quantile_errors[q] = (quantile(probability + spread) - quantile(probability - spread)) / 2;
  }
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

// A counting sort into buckets of equal width. Only a bucket that holds a wanted rank is then sorted, so
// quantiles are exact, and several times faster than by repeated selection.
void Summariser::sort_into_buckets(std::span<const float> sample, float lowest, float highest) {
  const int count = size_of(sample);
  const int buckets = count / kValuesInBucket + 1;
  bucket_of_.resize(count + kLanes);
  bucketed_.resize(count);
  starts_.assign(buckets + 2, 0);
  is_sorted_.assign(starts_.size(), false);
  int* const bucket_of = bucket_of_.data();
  int* const starts = starts_.data();
  float* const bucketed = bucketed_.data();

  // Adding 2^23 leaves the nearest whole number in the low bits. The offset is a variable of its own
  // because V8 would rebuild a literal at every use.
  const Floats low = lanes::all(lowest);
  const Floats per_unit = lanes::all(std::min(buckets / (static_cast<double>(highest) - lowest), 1e30));
  const Floats offset = low * 0.0F + 0x1p23F;
  for (int index = 0; index < count; index += kLanes) {
    const Bits places =
        lanes::bits_of((four_at(sample, index) - low) * per_unit + offset) - lanes::bits_of(offset);
    std::memcpy(&bucket_of[index], &places, sizeof(places));
  }
#pragma GCC unroll 4
  for (int index = 0; index < count; ++index) ++starts[bucket_of[index]];
  std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
#pragma GCC unroll 4
  for (int index = 0; index < count; ++index) bucketed[--starts[bucket_of[index]]] = sample[index];
  bucket_ = 0;
}

// Ranks are asked for in nearly ascending order, so the search goes on from the last bucket.
float Summariser::ranked(int rank) {
  while (starts_[bucket_] > rank) --bucket_;
  while (starts_[bucket_ + 1] <= rank) ++bucket_;
  if (!is_sorted_[bucket_])
    std::sort(bucketed_.begin() + starts_[bucket_], bucketed_.begin() + starts_[bucket_ + 1]);
  is_sorted_[bucket_] = true;
  return bucketed_[rank];
}

}  // namespace hearthcast

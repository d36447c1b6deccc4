#include "core/summaries/summary.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>
#include <numeric>
#include <utility>

#include "core/numerics/checks.h"
#include "core/numerics/quads.h"
#include "core/numerics/statistics.h"

namespace hearthcast {
namespace {

// Floats are summed over this many values at a time, and those sums as doubles.
constexpr int kRun = 256;
constexpr int kValuesInBucket = 3;
constexpr int kBucketsInStride = 8;
constexpr size_t kHandful = 24;

int count_of(uint64_t bucket) { return static_cast<int>(bucket >> 32); }

// Calls `use` with four values at a time. Past the end, `filler` stands in.
void for_each_four(std::span<const float> sample, float filler, auto use) {
  const float* next = sample.data();
  Quad values;
  for (const float* const end = next + sample.size() / quads::kSize * quads::kSize; next != end;
       next += quads::kSize) {
    std::memcpy(&values, next, sizeof(values));
    use(values);
  }
  if (sample.size() % quads::kSize == 0) return;
  values = quads::all(filler);
  for (size_t lane = 0; lane < sample.size() % quads::kSize; ++lane) values[lane] = next[lane];
  use(values);
}

// A handful of values go by insertion without a branch that depends on them, which no processor could
// foresee.
void sort_values(std::span<float> values) {
  if (values.size() > kHandful) return std::sort(values.begin(), values.end());
  std::array<Quad, kHandful> sorted;
  for (size_t filled = 0; filled < values.size(); ++filled) {
    Quad carried = quads::all(values[filled]);
    for (Quad& place : std::span(sorted).first(filled))
      carried = quads::max(std::exchange(place, quads::min(place, carried)), carried);
    sorted[filled] = carried;
  }
  for (size_t i = 0; i < values.size(); ++i) values[i] = sorted[i][0];
}

// Sums are taken about the first value, which spares the variance a cancellation.
struct Moments {
  double total = 0;
  double squares = 0;
  float lowest = 0;
  float highest = 0;
};

Moments moments_of(std::span<const float> sample) {
  const Quad origin = quads::all(sample[0]);
  Quad lowest = origin;
  Quad highest = origin;
  Moments moments;
  for (int start = 0; start < size_of(sample); start += kRun) {
    Quad total{};
    Quad squares{};
    for_each_four(sample.subspan(start, std::min(kRun, size_of(sample) - start)), sample[0],
                  [&](Quad values) {
                    total += values - origin;
                    squares += (values - origin) * (values - origin);
                    lowest = quads::min(lowest, values);
                    highest = quads::max(highest, values);
                  });
    for (int lane = 0; lane < quads::kSize; ++lane) {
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

  chain_into_buckets(sample, lowest, highest);
  const auto quantile = [&](double probability) {
    return quantile_of(size_of(sample), std::clamp(probability, 0.0, 1.0),
                       [&](int rank) { return ranked(sample.data(), rank); });
  };
  for (size_t q = 0; q < probabilities_.size(); ++q) {
    const double probability = probabilities_[q];
    const double spread = std::sqrt(probability * (1 - probability) / count);
    const double lower = quantile(probability - spread);
    summary.quantiles[q] = quantile(probability);
    summary.quantile_errors[q] = (quantile(probability + spread) - lower) / 2;
  }
  return summary;
}

void Summary::append_to(std::vector<double>& rows) const {
  rows.insert(rows.end(), {mean, sd, cv});
  rows.insert(rows.end(), quantiles.begin(), quantiles.end());
  rows.insert(rows.end(), quantile_errors.begin(), quantile_errors.end());
}

std::vector<double> Summariser::rows(std::span<const float> samples, int paths) {
  std::vector<double> all;
  for (size_t offset = 0; offset < samples.size(); offset += paths)
    (*this)(samples.subspan(offset, paths)).append_to(all);
  return all;
}

// Chains the values into buckets of equal width. Only a bucket that holds a wanted rank is then sorted, so
// quantiles are exact, and several times faster than by repeated selection.
void Summariser::chain_into_buckets(const std::span<const float>& sample, float lowest, float highest) {
  const int count = size_of(sample);
  const int buckets = count / kValuesInBucket + 1;
  links_.resize(count + quads::kSize);
  room_to_sort_.resize(count);
  buckets_.resize(buckets + kBucketsInStride);
  std::memset(buckets_.data(), 0, buckets_.size() * sizeof(Bucket));
  Bucket* const all = buckets_.data();

  // Adding 2^23 leaves the nearest whole number in the low bits. The offset is a variable of its own
  // because V8 would rebuild a literal at every use.
  const Quad low = quads::all(lowest);
  const Quad per_unit = quads::all(std::min(buckets / (static_cast<double>(highest) - lowest), 1e30));
  const Quad offset = low * 0.0F + 0x1p23F;
  int* link = links_.data();
  for_each_four(sample, lowest, [&](Quad values) {
    const QuadBits places = (QuadBits)((values - low) * per_unit + offset) - (QuadBits)offset;
    std::memcpy(link, &places, sizeof(places));
    link += quads::kSize;
  });
  link = links_.data();
  int index = 0;
  const Bucket low_half = UINT32_MAX;
  const auto chain = [&](int at) {
    Bucket& bucket = all[link[at]];
    const Bucket before = bucket;
    link[at] = static_cast<int>(before);
    bucket = (before | low_half) + static_cast<uint32_t>(index + at + 1);
  };
  for (; index + 4 <= count; index += 4, link += 4) {
    for (int at = 0; at < 4; ++at) chain(at);
  }
  for (int at = 0; index + at < count; ++at) chain(at);
  bucket_ = below_ = 0;
  sorted_ = {};
}

// Ranks are asked for in nearly ascending order, so the search goes on from the last bucket.
float Summariser::ranked(const float* sample, int rank) {
  if (rank >= below_ && rank < below_ + size_of(sorted_)) return sorted_[rank - below_];
  const Bucket* bucket = &buckets_[bucket_];
  int below = below_;
  while (below > rank) below -= count_of(*--bucket);
  // Indices are so small that a stride's sum of them never reaches its count.
  for (;; bucket += kBucketsInStride) {
    const int in_stride = count_of(std::accumulate(bucket, bucket + kBucketsInStride, Bucket{}));
    if (below + in_stride > rank) break;
    below += in_stride;
  }
  while (below + count_of(*bucket) <= rank) below += count_of(*bucket++);
  bucket_ = static_cast<int>(bucket - buckets_.data());
  below_ = below;
  sorted_ = std::span(room_to_sort_).first(count_of(*bucket));
  auto index = static_cast<int>(*bucket);
  for (float& value : sorted_) value = sample[std::exchange(index, links_[index])];
  sort_values(sorted_);
  return sorted_[rank - below];
}

}  // namespace hearthcast

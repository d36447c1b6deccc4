#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace hearthcast {

struct Summary {
  double mean = 0;
  double sd = 0;  // Divisor n - 1.
  double cv = 0;  // Zero where the mean is.
  // Linear between order statistics, as R's and NumPy's default.
  std::vector<double> quantiles;
  // The Monte Carlo standard error of each: half the distance between the quantiles at p -+ sqrt(p (1 - p) /
  // n).
  std::vector<double> quantile_errors;

  // As one row: mean, sd, cv, each quantile, and each quantile's error.
  void append_to(std::vector<double>& rows) const;
};

// Summarises many samples, reusing its memory.
class Summariser {
 public:
  explicit Summariser(std::vector<double> probabilities);
  Summary operator()(std::span<const float> sample);

  // The row of each run of `paths` values.
  std::vector<double> rows(std::span<const float> samples, int paths);

 private:
  // Its count in the high half, and the index of its last value in the low: one store adds a value.
  using Bucket = uint64_t;

  void chain_into_buckets(const std::span<const float>& sample, float lowest, float highest);
  float ranked(const float* sample, int rank);

  std::vector<double> probabilities_;
  std::vector<Bucket> buckets_;
  std::vector<int> links_;  // For each value, the index of the one before it in its bucket.
  // The bucket that was looked at last, the number of values below it, and its own values.
  int bucket_ = 0;
  int below_ = 0;
  std::span<float> sorted_;
  std::vector<float> room_to_sort_;
};

}  // namespace hearthcast

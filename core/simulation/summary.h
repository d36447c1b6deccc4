#pragma once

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
};

// Summarises many samples, reusing its memory.
class Summariser {
 public:
  explicit Summariser(std::vector<double> probabilities);
  Summary operator()(std::span<const float> sample);

  // For each run of `paths` values: mean, sd, cv, each quantile, and each quantile's error.
  std::vector<double> rows(std::span<const float> samples, int paths);

 private:
  void sort_into_buckets(std::span<const float> sample, float lowest, float highest);
  float ranked(int rank);

  std::vector<double> probabilities_;
  std::vector<int> bucket_of_, starts_;
  std::vector<float> bucketed_;
  std::vector<bool> is_sorted_;
  int bucket_ = 0;
};

}  // namespace hearthcast

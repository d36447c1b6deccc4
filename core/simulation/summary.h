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
};

// Summarises many samples, reusing its memory.
class Summariser {
 public:
  explicit Summariser(std::vector<double> probabilities);
  Summary operator()(std::span<const float> sample);

 private:
  void select(std::span<const float> sample, float lowest, float highest, std::vector<double>& quantiles);

  std::vector<double> probabilities_;
  std::vector<int> bucket_of_, starts_;
  std::vector<float> bucketed_;
};

}  // namespace hearthcast

#include "core/numerics/statistics.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "core/numerics/checks.h"
#include "core/numerics/grid.h"
#include "core/numerics/portable_math.h"

namespace hearthcast {

double sum(std::span<const double> values) { return std::accumulate(values.begin(), values.end(), 0.0); }

double mean(std::span<const double> values) { return values.empty() ? 0.0 : sum(values) / size_of(values); }

double median(std::vector<double> values) {
  if (values.empty()) return kNone;
  std::sort(values.begin(), values.end());
  return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

Doubles median_of_few(std::span<Doubles> values) {
  for (Doubles& next : values) {
    Doubles carried = next;
    for (Doubles* place = values.data(); place != &next; ++place)
      carried = greater(std::exchange(*place, lesser(*place, carried)), carried);
    next = carried;
  }
  return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

double root_mean_square(std::span<const double> values) {
  double squares = 0;
  int count = 0;
  for (const double value : values) {
    if (std::isnan(value)) continue;
    squares += value * value;
    ++count;
  }
  return count > 0 ? std::sqrt(squares / count) : 0.0;
}

double residual_correlation(std::span<const double> first, std::span<const double> second) {
  double both = 0;
  double first_squares = 0;
  double second_squares = 0;
  for (size_t i = 0; i < first.size(); ++i) {
    if (std::isnan(first[i]) || std::isnan(second[i])) continue;
    both += first[i] * second[i];
    first_squares += first[i] * first[i];
    second_squares += second[i] * second[i];
  }
  constexpr double kRoundingNoise = 1e-24;
  if (first_squares < kRoundingNoise || second_squares < kRoundingNoise) return kNone;
  return std::clamp(both / std::sqrt(first_squares * second_squares), -1.0, 1.0);
}

double chi_square_tail(double value, int even_degrees) {
  // Equal to the chance that a Poisson count with mean value / 2 stays below even_degrees / 2.
  double term = portable::exp(-value / 2);
  double tail = 0;
  for (int count = 1; count <= even_degrees / 2; ++count) {
    tail += term;
    term *= value / 2 / count;
  }
  return tail;
}

double interpolate(std::span<const int> x, std::span<const double> y, double at) {
  const auto next = static_cast<size_t>(std::upper_bound(x.begin(), x.end(), at) - x.begin());
  if (next == 0) return y.front();
  if (next == x.size()) return y.back();
  return y[next - 1] + (y[next] - y[next - 1]) * (at - x[next - 1]) / (x[next] - x[next - 1]);
}

}  // namespace hearthcast

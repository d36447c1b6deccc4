#include "core/numerics/normal_table.h"

#include <cmath>
#include <numbers>

#include "core/numerics/portable_math.h"

namespace hearthcast {
namespace {

constexpr int kHalf = kNormalTableSize / 2;

double density(double x) { return portable::exp(-x * x / 2) / std::sqrt(2 * std::numbers::pi); }

// The chance of a value between 0 and x, over the density at x: x + x^3 / 3 + x^5 / 15 + ...
double mass_over_density(double x) {
  double total = 0;
  double term = x;
  for (int odd = 3; term > 1e-14 * total; odd += 2) {
    total += term;
    term *= x * x / odd;
  }
  return total;
}

// The x with this chance between 0 and itself, by Newton's method from below.
double bound_of(double mass, double x) {
  for (;;) {
    const double step = mass / density(x) - mass_over_density(x);
    x += step;
    if (step < 1e-6) return x;
  }
}

std::array<float, kNormalTableSize> build_table() {
  std::array<double, kHalf> means{};
  double variance = 0;
  double lower = 0;
  for (int slice = 0; slice < kHalf; ++slice) {
    const double upper = slice + 1 < kHalf ? bound_of((slice + 1.0) / kNormalTableSize, lower) : 40.0;
    means[slice] = kNormalTableSize * (density(lower) - density(upper));
    variance += means[slice] * means[slice] / kHalf;
    lower = upper;
  }
  std::array<float, kNormalTableSize> table{};
  for (int slice = 0; slice < kHalf; ++slice) {
    table[kHalf + slice] = static_cast<float>(means[slice] / std::sqrt(variance));
    table[kHalf - 1 - slice] = -table[kHalf + slice];
  }
  return table;
}

}  // namespace

const std::array<float, kNormalTableSize>& normal_table() {
  static const std::array table = build_table();
  return table;
}

}  // namespace hearthcast

#include "core/numerics/mixer.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/numerics/checks.h"
#include "core/numerics/linear_algebra.h"

namespace hearthcast {
namespace {

// What a draw of one and a column of length one become. A sum then fits 32 bits up to 64 standard deviations.
constexpr double kDrawSteps = 0x1p11;
constexpr double kLoadingSteps = 0x1p14;

Ints paired(Bits low, Bits high) { return (Ints)((low << 16 >> 16) | (high << 16)); }

}  // namespace

// A triangle has the covariance of the columns, and spares the products below its diagonal.
Mixer::Mixer(const Grid& columns, double size)
    : columns_(columns.columns),
      pairs_((std::min(columns.rows, columns.columns) + 1) / 2),
      results_((columns_ + kAtOnce - 1) / kAtOnce * kAtOnce),
      rounder_(lanes::all(0x1.8p23 / kDrawSteps)) {
  const Grid triangle = triangular_factor(columns);
  std::vector<double> lengths(results_.size());
  for (int i = 0; i < size_of(triangle.values); ++i)
    lengths[i % columns_] += triangle.values[i] * triangle.values[i];
  for (double& length : lengths) {
    length = std::sqrt(length);
    units_.push_back(length > 0 ? static_cast<float>(size * length / kDrawSteps / kLoadingSteps) : 0.0F);
  }
  const auto loading = [&](int row, int column) {
    if (row >= triangle.rows || lengths[column] == 0) return Bits{};
    return (Bits)(Ints{} +
                  static_cast<int>(std::round(triangle(row, column) / lengths[column] * kLoadingSteps)));
  };
  for (int first = 0; first < columns_; first += kAtOnce) {
    for (int pair = 0; pair < pairs_for(first); ++pair) {
      for (int column = first; column < first + kAtOnce; ++column)
        loadings_.push_back(paired(loading(2 * pair, column), loading(2 * pair + 1, column)));
    }
  }
}

int Mixer::pairs_for(int first_column) const {
  return std::min((first_column + kAtOnce + 1) / 2, size_of(pairs_));
}

std::span<const Floats> Mixer::mix(std::span<const Floats> draws) {
  // Adding the rounder leaves a draw's number of steps in the low bits.
  const Floats rounder = rounder_;
  const Floats* draw = draws.data();
  for (Ints& pair : pairs_) {
    pair = paired(lanes::bits_of(draw[0] + rounder), lanes::bits_of(draw[1] + rounder));
    draw += 2;
  }
  const Ints* loading = loadings_.data();
  for (int first = 0; first < columns_; first += kAtOnce) {
    std::array<Ints, kAtOnce> sums{};
    for (const Ints pair : std::span(pairs_).first(pairs_for(first))) {
      for (Ints& sum : sums) sum += lanes::pair_products(pair, *loading++);
    }
    Floats* const results = &results_[first];
    const float* const units = &units_[first];
    for (int i = 0; i < kAtOnce; ++i) results[i] = lanes::to_floats(sums[i]) * units[i];
  }
  return std::span(results_).first(columns_);
}

}  // namespace hearthcast

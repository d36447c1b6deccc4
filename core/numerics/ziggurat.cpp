#include "core/numerics/ziggurat.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numbers>

#include "core/numerics/portable_math.h"

namespace hearthcast {
namespace {

double bell(double x) { return portable::exp(-x * x / 2); }

// The largest x below `from` at which a layer that stands on `floor` has the given area, or 0 where none
// fits. The area rises as x falls from `from`, up to a peak.
double next_corner(double from, double floor, double area) {
  double x = from;
  for (int step = 0; step < 60; ++step) {
    const double height = bell(x);
    const double slope = height * (1 - x * x) - floor;
    if (!(slope < 0) || !(x > 0)) return 0;
    const double change = (x * (height - floor) - area) / slope;
    x -= change;
    if (std::abs(change) < 1e-13) return x;
  }
  return 0;
}

}  // namespace

const Ziggurat& Ziggurat::instance() {
  static const Ziggurat built;
  return built;
}

Ziggurat::Ziggurat() {
  const double area = std::sqrt(std::numbers::pi / 2) / kLayers;
  widths_.fill(std::numeric_limits<float>::quiet_NaN());
  for (double x = next_corner(4, 0, area); x > 0; x = next_corner(x, y_.back(), area)) {
    widths_[x_.size()] = static_cast<float>(x * 0x1p-31);
    x_.push_back(x);
    y_.push_back(bell(x));
  }
  x_.push_back(0);
  y_.push_back(1);
  enclosed_.push_back(y_[0] / x_[0]);
  for (size_t i = 1; i < x_.size(); ++i)
    enclosed_.push_back(enclosed_.back() + (x_[i - 1] - x_[i]) * (y_[i] - y_[i - 1]));
}

// Rejection: a uniform point in all that encloses the remainder, until one lies under the curve.
float Ziggurat::remainder(uint64_t seed) const {
  const auto uniform = [&seed] {
    return (static_cast<double>((seed = scramble(seed)) >> 12) + 0.5) * 0x1p-52;
  };
  const double sign = uniform() < 0.5 ? -1 : 1;
  for (;;) {
    const auto i = std::lower_bound(enclosed_.begin(), enclosed_.end(), uniform() * enclosed_.back()) -
                   enclosed_.begin();
    const double across = uniform();
    const double up = uniform();
    const double x = i == 0 ? x_[0] - portable::log(across) / x_[0] : x_[i] + across * (x_[i - 1] - x_[i]);
    const double y = i == 0 ? up * across * y_[0] : y_[i - 1] + up * (y_[i] - y_[i - 1]);
    if (y < bell(x)) return static_cast<float>(sign * x);
  }
}

}  // namespace hearthcast

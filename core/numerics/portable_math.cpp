#include "core/numerics/portable_math.h"

#include <array>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <limits>
#include <numbers>

namespace hearthcast::portable {
namespace {

// ln 2 in two parts. The first has 32 significant bits, so its product with an exponent is exact.
constexpr double kLn2High = 0x1.62e42feep-1;
constexpr double kLn2Low = 0x1.a39ef35793c76p-33;
constexpr double kInfinity = std::numeric_limits<double>::infinity();

constexpr auto kInverseFactorials = [] {
  std::array<double, 14> terms{1.0};
  for (size_t n = 1; n < terms.size(); ++n) terms[n] = terms[n - 1] / static_cast<double>(n);
  return terms;
}();

constexpr auto kInverseOdds = [] {
  std::array<double, 12> terms{};
  for (size_t n = 0; n < terms.size(); ++n) terms[n] = 1.0 / static_cast<double>(2 * n + 1);
  return terms;
}();

// The terms after the first two are summed in pairs, as a polynomial in x^2, so that few steps wait for
// others.
template <size_t N>
double polynomial(const std::array<double, N>& coefficients, double x) {
  static_assert(N % 2 == 0);
  const double square = x * x;
  double sum = coefficients[N - 2] + coefficients[N - 1] * x;
  for (size_t n = N - 4; n > 0; n -= 2) sum = sum * square + (coefficients[n] + coefficients[n + 1] * x);
  return coefficients[0] + (coefficients[1] * x + sum * square);
}

// For exponents from -1022 to 1023.
double power_of_two(int exponent) {
  const uint64_t bits = static_cast<uint64_t>(exponent + 1023) << 52;
  double power = 0;
  std::memcpy(&power, &bits, sizeof(power));
  return power;
}

}  // namespace

double exp(double x) {
  if (std::isnan(x)) return x;
  if (x > 709.0) return kInfinity;
  if (x < -708.0) return 0.0;
  const double twos = std::floor(x * std::numbers::log2e + 0.5);
  const double rest = (x - twos * kLn2High) - twos * kLn2Low;
  return polynomial(kInverseFactorials, rest) * power_of_two(static_cast<int>(twos));
}

double log(double x) {
  if (x == 0.0) return -kInfinity;
  if (!(x > 0.0)) return std::numeric_limits<double>::quiet_NaN();
  if (x == kInfinity) return x;
  int twos = 0;
  double mantissa = std::frexp(x, &twos);
  if (mantissa < std::numbers::sqrt2 / 2) {
    mantissa *= 2;
    --twos;
  }
  // log m = 2 atanh((m - 1) / (m + 1)).
  const double ratio = (mantissa - 1) / (mantissa + 1);
  return twos * kLn2High + (2 * ratio * polynomial(kInverseOdds, ratio * ratio) + twos * kLn2Low);
}

double pow(double base, double exponent) {
  if (exponent == 1.0) return base;
  return exponent == 0.0 ? 1.0 : exp(exponent * log(base));
}

double logistic(double logit) { return 1.0 / (1.0 + exp(-logit)); }

}  // namespace hearthcast::portable

#include "core/numerics/portable_math.h"

#include <algorithm>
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

// Beyond these, exp() is infinite or zero.
constexpr double kHighest = 709;
constexpr double kLowest = -708;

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
template <typename Number, size_t N>
Number polynomial(const std::array<Number, N>& coefficients, Number x) {
  static_assert(N % 2 == 0);
  const Number square = x * x;
  Number sum = coefficients[N - 2] + coefficients[N - 1] * x;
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

// exp() on two values at a time. Its constants are in memory, because V8 rebuilds a literal at every use.
struct PairedExp {
  Doubles highest = both(kHighest);
  Doubles lowest = both(kLowest);
  Doubles infinity = both(kInfinity);
  Doubles log2e = both(std::numbers::log2e);
  Doubles half = both(0.5);
  Doubles ln2_high = both(kLn2High);
  Doubles ln2_low = both(kLn2Low);
  // Leaves the biased exponent in the low bits.
  Doubles bias = both(0x1.8p52 + 1023);
  std::array<Doubles, kInverseFactorials.size()> terms{};

  PairedExp() { std::transform(kInverseFactorials.begin(), kInverseFactorials.end(), terms.begin(), both); }

  Doubles operator()(Doubles x) const {
    const Doubles twos = floor_of(x * log2e + half);
    const Doubles rest = (x - twos * ln2_high) - twos * ln2_low;
    const Doubles power = polynomial(terms, rest) * (Doubles)((WideBits)(twos + bias) << 52);
    return x > highest ? infinity : x < lowest ? Doubles{} : power;
  }
};

}  // namespace

double exp(double x) {
  if (std::isnan(x)) return x;
  if (x > kHighest) return kInfinity;
  if (x < kLowest) return 0.0;
  const double twos = std::floor(x * std::numbers::log2e + 0.5);
  const double rest = (x - twos * kLn2High) - twos * kLn2Low;
  return polynomial(kInverseFactorials, rest) * power_of_two(static_cast<int>(twos));
}

void exp_each(std::span<Doubles> values) {
  exp_each(std::span(reinterpret_cast<double*>(values.data()), 2 * values.size()));
}

void exp_each(std::span<double> values) {
  static const PairedExp paired;
  double* value = values.data();
  for (const double* const end = value + values.size() / 2 * 2; value != end; value += 2)
    store_pair(value, paired(load_pair(value)));
  if (values.size() % 2 == 1) *value = exp(*value);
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

void logistic_each(std::span<Doubles> logits) {
  for (Doubles& logit : logits) logit = -logit;
  exp_each(logits);
  const Doubles one = both(1);
  for (Doubles& odds_against : logits) odds_against = one / (one + odds_against);
}

}  // namespace hearthcast::portable

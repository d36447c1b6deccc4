#include "core/world/counts.h"

#include <algorithm>
#include <cmath>

#include "core/numerics/checks.h"
#include "core/numerics/portable_math.h"
#include "core/numerics/statistics.h"

namespace hearthcast {
namespace {

constexpr double kSmallestMean = 1.5;
constexpr double kLargestMean = 12;
constexpr double kLargestGap = 2;  // Of a sum of per cents from 100.
constexpr std::array<double, kSizeClasses> kLeastInClass{1, 2, 4, 6};
// While the open class is no larger than this, these sizes give the mean to a few per cent.
constexpr double kLargestOpenClass = 15;
constexpr std::array<double, kSizeClasses> kUsualInClass{1, 2.45, 4.35, 6.8};

bool adds_up(const std::vector<double>& parts, int count) {
  return size_of(parts) == count && std::abs(sum(parts) - 100) <= kLargestGap &&
         *std::min_element(parts.begin(), parts.end()) >= 0;
}

double mean_of(const std::vector<double>& sizes, const std::array<double, kSizeClasses>& in_class) {
  double persons = 0;
  for (int c = 0; c < kSizeClasses; ++c) persons += sizes[c] * in_class[c];
  return persons / sum(sizes);
}

}  // namespace

HouseholdCount screened(HouseholdCount count) {
  if (!adds_up(count.sizes, kSizeClasses)) count.sizes.clear();
  if (!adds_up(count.ages, 3)) count.ages.clear();
  const bool has_sizes = !count.sizes.empty();
  if (count.mean_size == 0 && has_sizes && count.sizes.back() <= kLargestOpenClass) {
    count.mean_size = mean_of(count.sizes, kUsualInClass);
    count.census = false;
  }
  const double least = std::max(kSmallestMean, has_sizes ? mean_of(count.sizes, kLeastInClass) : 0);
  if (!(count.mean_size >= least && count.mean_size <= kLargestMean)) count.mean_size = 0;
  return count;
}

double standard_headship(int age) {
  constexpr std::array kAges{kYoungestHead, 18, 20, 25, 30, 35, 40, 50, 60, 70, 80, 90, 100};
  constexpr std::array kRates{0.005, 0.04, 0.11, 0.28, 0.39, 0.45, 0.49, 0.53, 0.57, 0.6, 0.6, 0.55, 0.45};
  const double rate = interpolate(kAges, kRates, age);
  return portable::log(rate / (1 - rate));
}

Exposure exposure_of(int year, std::span<const double> persons_by_age) {
  Exposure exposure{year, sum(persons_by_age)};
  for (int age = kYoungestHead; age < size_of(persons_by_age); ++age)
    exposure.standard += persons_by_age[age] * portable::logistic(standard_headship(age));
  if (!(exposure.standard > 0)) refuse("The population has no adults in ", year, ".");
  return exposure;
}

double error_scale(const CountedLevel& count, const WorldConstants& constants) {
  return portable::pow(count.exposure.persons / count.households / 4.5, constants.power_of_size);
}

// A Gaussian process over the counts and the wanted years, conditioned on one count after another.
std::vector<EstimatedLevel> estimate_levels(std::span<const CountedLevel> counts,
                                            std::span<const Exposure> wanted,
                                            const WorldConstants& constants) {
  constexpr double kUnknownLevel = 1;  // A variance far beyond that of countries.
  const int known = size_of(counts);
  const int all = known + size_of(wanted);
  const auto exposure = [&](int i) { return i < known ? counts[i].exposure : wanted[i - known]; };
  const CountedLevel& last = counts.back();
  const double drift =
      constants.drift - constants.reversion * portable::log(last.households / last.exposure.standard);
  const double scale = error_scale(last, constants);
  std::vector<double> drifted(all);  // Years' worth of drift since the last count.
  std::vector<double> means(all);    // Of the log of households.
  for (int i = 0; i < all; ++i) {
    const Exposure own = exposure(i);
    const double lives = std::max(own.year - last.exposure.year, 0) / constants.life_of_drift;
    drifted[i] = (own.year - last.exposure.year) / std::sqrt(1 + lives * lives);
    means[i] = portable::log(own.standard) + drift * drifted[i] +
               constants.weight_of_persons *
                   portable::log(own.persons / own.standard * last.exposure.standard / last.exposure.persons);
  }
  // By [count][count or wanted year], and the variances of all.
  const auto covariance = [&](int i, int j) {
    const auto defined = [&](int k) {
      return k >= known || counts[k].own_total ? constants.definition_error : 0.0;
    };
    const int walked = std::min(exposure(i).year, exposure(j).year) - counts.front().exposure.year;
    const double moved = constants.shock * constants.shock * walked +
                         constants.drift_error * constants.drift_error * drifted[i] * drifted[j];
    return kUnknownLevel + scale * scale * moved + defined(i) * defined(j);
  };
  Grid covariances(known, all);
  std::vector<double> variances(all);
  for (int j = 0; j < all; ++j) {
    variances[j] = covariance(j, j);
    for (int i = 0; i < known; ++i) covariances(i, j) = covariance(i, j);
  }
  for (int i = 0; i < known; ++i) {
    const double variance = variances[i] + scale * scale * counts[i].error * counts[i].error;
    const double surprise = portable::log(counts[i].households) - means[i];
    for (int j = i + 1; j < all; ++j) {
      const double gain = covariances(i, j) / variance;
      means[j] += gain * surprise;
      variances[j] -= gain * covariances(i, j);
      for (int later = i + 1; later < known; ++later) covariances(later, j) -= gain * covariances(i, later);
    }
  }
  std::vector<EstimatedLevel> levels;
  for (int j = known; j < all; ++j)
    levels.push_back({portable::exp(means[j]), std::sqrt(std::max(variances[j], 0.0))});
  return levels;
}

}  // namespace hearthcast

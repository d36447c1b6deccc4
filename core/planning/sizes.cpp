#include "core/planning/sizes.h"

#include <algorithm>

#include "core/numerics/checks.h"
#include "core/numerics/statistics.h"

namespace hearthcast {
namespace {

constexpr int kLargest = 32;
// t runs from 0.001 to 35. Between two values, households are a blend of both, which keeps the persons exact.
constexpr int kTilts = 128;
constexpr double kLeastTilt = 0.001;
constexpr double kTiltStep = 1.086;
constexpr int kCalibrationRounds = 400;
constexpr double kLargestStep = 1.25;
constexpr int kSpareTilts = 16;
// Keeps a size that the user's table lacks, or that nobody can fill, from a weight of zero or infinity.
constexpr double kSlack = 1e-4;

// scripts/calibrate-sizes.py gives these. Further members are Poisson, relative to a couple's further
// children, except that couples favour two children. Unknown households are negative binomial.
constexpr double kSeldomRate = 0.02;
constexpr double kFewerRate = 0.56;
constexpr double kTwoChildren = 1.35;
constexpr double kNoChildren = 2.7;
constexpr double kUnknownShape = 5;

// The weight of `size` over that of one person fewer, at t = 1.
double step_to(int size, HouseholdKind kind) {
  const int further = size - kind.smallest;
  const int child = kind.members == Members::kChildren ? further + 1 : further;
  if (kind.largest > 0 && size > kind.largest) return 0;
  switch (kind.members) {
    case Members::kNobody:
      return 0;
    case Members::kSeldom:
      return kSeldomRate / further;
    case Members::kFewer:
      return kFewerRate / further;
    case Members::kUnknown:
      return (size + kUnknownShape - 2) / (size - 1) / kUnknownShape;
    default:
      return child == 1   ? 1 / kNoChildren
             : child == 2 ? kTwoChildren
                          : (child == 3 ? 1 / kTwoChildren : 1.0) / (child - 1);
  }
}

}  // namespace

void SizeModel::Mix::normalise() {
  const double total = sum(households);
  persons = persons_in_largest /= total;
  for (int s = 0; s < kSizes; ++s) {
    households[s] /= total;
    if (s + 1 < kSizes) persons += (s + 1) * households[s];
  }
}

SizeModel::SizeModel(const std::vector<HouseholdKind>& kinds)
    : kinds_(size_of(kinds)), mixes_(kTilts * kinds.size()) {
  for (int k = 0; k < kinds_; ++k) {
    check_between("The smallest size of a household", kinds[k].smallest, 1, kLargest);
    double tilt = kLeastTilt;
    for (int t = 0; t < kTilts; ++t, tilt *= kTiltStep) {
      Mix& mix = mixes_[t * kinds_ + k];
      double weight = 1;
      for (int size = kinds[k].smallest; size <= kLargest; weight *= tilt * step_to(++size, kinds[k])) {
        mix.households[std::min(size, kSizes) - 1] += weight;
        if (size >= kSizes) mix.persons_in_largest += weight * size;
      }
      mix.normalise();
    }
  }
}

double SizeModel::room(std::span<const double> households, int tilt) const {
  double total = 0;
  for (int k = 0; k < kinds_; ++k) total += households[k] * mixes_[tilt * kinds_ + k].persons;
  return total;
}

int SizeModel::tilt_for(std::span<const double> households, double persons) const {
  int tilt = 0;
  for (int step = kTilts / 2; step > 0; step /= 2) {
    if (tilt + step + 1 < kTilts && room(households, tilt + step) <= persons) tilt += step;
  }
  return tilt;
}

SizeCounts SizeModel::operator()(std::span<const double> households, double persons) const {
  const int tilt = tilt_for(households, persons);
  const double least = room(households, tilt);
  const double more = room(households, tilt + 1) - least;
  const double upper = more > 0 ? std::clamp((persons - least) / more, 0.0, 1.0) : 0.0;
  SizeCounts counts;
  for (int i = 0; i < 2 * kinds_; ++i) {
    const Mix& mix = mixes_[tilt * kinds_ + i];
    const double count = i < kinds_ ? households[i] * (1 - upper) : households[i - kinds_] * upper;
    for (int s = 0; s < kSizes; ++s) counts.households[s] += count * mix.households[s];
    counts.persons_in_largest += count * mix.persons_in_largest;
  }
  return counts;
}

// Iterative proportional fitting, on the sizes in which some kind of household has a choice.
void SizeModel::calibrate(std::span<const double> households, double persons,
                          std::span<const double> wanted) {
  const Mix* const usual = &mixes_[kTilts / 2 * kinds_];
  std::array<double, kSizes> open{};
  for (int s = 0; s < kSizes; ++s) {
    for (int k = 0; k < kinds_; ++k) {
      if (households[k] > 0 && usual[k].households[s] > 0 && usual[k].households[s] < 1) open[s] = 1;
    }
  }
  const int first = tilt_for(households, persons);
  for (int round = 0; round < kCalibrationRounds; ++round) {
    // Sizes that cannot hold the persons push t outwards for ever. Paths need room on both sides of it.
    const int tilt = tilt_for(households, persons);
    if (tilt < std::min(first, kSpareTilts) || tilt > std::max(first, kTilts - kSpareTilts)) return;
    const SizeCounts found = (*this)(households, persons);
    double all_wanted = 0;
    double all_found = 0;
    for (int s = 0; s < kSizes; ++s) {
      all_wanted += open[s] * wanted[s];
      all_found += open[s] * found.households[s];
    }
    if (!(all_wanted > 0 && all_found > 0)) return;
    for (int s = 0; s < kSizes; ++s) {
      if (open[s] == 0) continue;
      const double ratio = (wanted[s] / all_wanted + kSlack) / (found.households[s] / all_found + kSlack);
      const double factor = std::clamp(ratio, 1 / kLargestStep, kLargestStep);
      for (Mix& mix : mixes_) {
        mix.households[s] *= factor;
        if (s + 1 == kSizes) mix.persons_in_largest *= factor;
      }
    }
    for (Mix& mix : mixes_) mix.normalise();
  }
}

}  // namespace hearthcast

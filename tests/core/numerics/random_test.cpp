#include "core/numerics/random.h"

#include <algorithm>

#include "core/numerics/normal_table.h"
#include "core/numerics/ziggurat.h"
#include "tests/core/support/requests.h"

namespace hearthcast::tests {
namespace {

std::vector<double> normals(RandomLanes random, int per_lane, int only_lane = -1) {
  std::vector<Floats> values(per_lane);
  random.fill_normal(values);
  std::vector<double> flat;
  for (const Floats value : values) {
    for (int lane = 0; lane < kLanes; ++lane) {
      if (only_lane < 0 || lane == only_lane) flat.push_back(value[lane]);
    }
  }
  return flat;
}

double normal_cdf(double x) { return std::erfc(-x / std::sqrt(2.0)) / 2; }

TEST(Random, IsXoshiro128PlusPlus) {
  RandomLanes random({Bits{1}, Bits{2}, Bits{3}, Bits{4}});
  // The reference implementation's first outputs from this state.
  for (const uint32_t expected : {641U, 1573767U, 3222811527U, 3517856514U})
    EXPECT_EQ(random.next()[0], expected);
}

TEST(Random, PassesKolmogorovAndSmirnovsTest) {
  std::vector<double> sample = normals({{1, 0}, Component::kShareError}, 100000);
  std::sort(sample.begin(), sample.end());
  double distance = 0;
  for (int i = 0; i < size_of(sample); ++i)
    distance = std::max(distance, std::abs(normal_cdf(sample[i]) - (i + 0.5) / size_of(sample)));
  EXPECT_LT(distance * std::sqrt(sample.size()), 1.63);  // The 1% critical value.
}

TEST(Random, AskingForMoreLeavesTheFirstValuesAlone) {
  const RandomLanes random({3, 0}, Component::kShareError);
  std::vector<double> longer = normals(random, 20000);
  longer.resize(10000 * kLanes);
  EXPECT_EQ(normals(random, 10000), longer);
}

TEST(Random, HasNormalTailsOnBothSides) {
  const std::vector<double> sample = normals({{2, 0}, Component::kShareError}, 2000000);
  for (const double beyond : {2.0, 3.0, 4.0, 4.5}) {
    const double expected = size_of(sample) * normal_cdf(-beyond);
    for (const double side : {-1.0, 1.0}) {
      const auto found =
          std::count_if(sample.begin(), sample.end(), [&](double x) { return side * x > beyond; });
      EXPECT_NEAR(found, expected, 4 * std::sqrt(expected)) << side * beyond;
    }
  }
}

TEST(Random, TheLayersAndTheRemainderMakeUpTheNormalDistribution) {
  const Ziggurat& ziggurat = Ziggurat::instance();
  const int draws = 200000;
  for (const double beyond : {0.05, 0.5, 2.0, 3.5, 4.5}) {
    // What the layers leave of the chance of |x| > beyond is the remainder's to supply.
    double missing = 2 * normal_cdf(-beyond);
    double weight = 0;
    for (int layer = 0; layer < Ziggurat::kLayers; ++layer) {
      const double width = ziggurat.widths()[layer] * 0x1p31;
      weight += std::isnan(width) ? 1.0 / Ziggurat::kLayers : 0;
      missing -= width > beyond ? (1 - beyond / width) / Ziggurat::kLayers : 0;
    }
    double found = 0;
    for (int draw = 0; draw < draws; ++draw)
      found += std::abs(ziggurat.remainder(draw)) > beyond ? 1.0 / draws : 0;
    const double expected = missing / weight;
    EXPECT_NEAR(found, expected, 4 * std::sqrt(expected * (1 - expected) / draws)) << beyond;
  }
}

TEST(Random, SuccessiveValuesAreIndependent) {
  const std::vector<double> sample = normals({{3, 0}, Component::kShareError}, 40000, 0);
  std::array<std::vector<double>, 4> parts;
  for (size_t i = 0; i < sample.size(); ++i) {
    parts[i % 2].push_back(sample[i]);
    parts[2 + i % 2].push_back(sample[i] * sample[i]);
  }
  EXPECT_NEAR(correlation(parts[0], parts[1]), 0, kCorrelationTolerance);
  EXPECT_NEAR(correlation(parts[2], parts[3]), 0, kCorrelationTolerance);
  EXPECT_NEAR(variance(parts[0]), 1, kVarianceTolerance);
  EXPECT_NEAR(variance(parts[1]), 1, kVarianceTolerance);
}

TEST(NormalTable, HasTheNormalsQuantilesAndMoments) {
  std::array<double, 3> moments{};
  for (int slice = 0; slice < kNormalTableSize; ++slice) {
    const double value = normal_table()[slice];
    // Each value lies in its own slice of the distribution.
    EXPECT_NEAR(normal_cdf(value) * kNormalTableSize, slice + 0.5, 0.5) << slice;
    moments[0] += value / kNormalTableSize;
    moments[1] += std::pow(value, 2) / kNormalTableSize;
    moments[2] += std::pow(value, 4) / kNormalTableSize;
  }
  EXPECT_NEAR(moments[0], 0, 1e-12);
  EXPECT_NEAR(moments[1], 1, 1e-7);
  EXPECT_NEAR(moments[2], 3, 0.003);
}

// By [year][path], from the start of as many streams.
Grid shocks(int years, int paths) {
  Grid all(years, paths);
  std::vector<Floats> values(years);
  for (int first = 0; first < paths; first += kLanes) {
    RandomLanes({7, first}, Component::kShareError).fill_shocks(values);
    for (int i = 0; i < years * kLanes; ++i)
      all(i / kLanes, first + i % kLanes) = values[i / kLanes][i % kLanes];
  }
  return all;
}

TEST(Shocks, AreIndependentWithinAndBetweenDraws) {
  const Grid all = shocks(7, 20000);
  const auto powers = [&](int year, int power) {
    std::vector<double> values;
    for (const double value : all.row(year)) values.push_back(std::pow(value, power));
    return values;
  };
  for (int year = 0; year < all.rows; ++year) {
    EXPECT_NEAR(variance(powers(year, 1)), 1, kVarianceTolerance) << year;
    for (int other = 0; other < year; ++other) {
      for (const int power : {1, 2})
        EXPECT_NEAR(correlation(powers(year, power), powers(other, power)), 0, kCorrelationTolerance)
            << year << other;
    }
  }
}

TEST(Shocks, AddUpToANormalValueFarIntoItsTails) {
  const Grid all = shocks(5, 2000000);
  std::vector<double> totals(all.columns);
  for (int i = 0; i < size_of(all.values); ++i)
    totals[i % all.columns] += all.values[i] / std::sqrt(all.rows);
  for (const double beyond : {0.0, 1.28, 2.0, 3.0, 4.0}) {
    const double expected = all.columns * normal_cdf(-beyond);
    const auto found = std::count_if(totals.begin(), totals.end(), [&](double x) { return x > beyond; });
    EXPECT_NEAR(found, expected, 4 * std::sqrt(expected)) << beyond;
  }
}

TEST(Shocks, AskingForMoreLeavesTheFirstValuesAlone) {
  const Grid most = shocks(9, kLanes);
  for (int years = 1; years < most.rows; ++years)
    EXPECT_EQ(shocks(years, kLanes).values,
              std::vector(most.values.begin(), most.values.begin() + years * kLanes));
}

TEST(Random, AStreamBelongsToItsPathInAnyLane) {
  EXPECT_EQ(normals({{5, 0}, Component::kPopulation}, 9, 3), normals({{5, 3}, Component::kPopulation}, 9, 0));
}

TEST(Random, StreamsAreUncorrelated) {
  const std::vector<double> base = normals({{5, 0}, Component::kShareError}, 20000, 0);
  for (const RandomLanes& other :
       {RandomLanes({6, 0}, Component::kShareError), RandomLanes({5, 1}, Component::kShareError),
        RandomLanes({5, 0}, Component::kPopulation), RandomLanes({5, 0}, Component::kShareError, 1),
        RandomLanes({5, 0}, Component::kShareError, 0, 1)}) {
    EXPECT_NEAR(correlation(base, normals(other, 20000, 0)), 0, kCorrelationTolerance);
  }
}

}  // namespace
}  // namespace hearthcast::tests

#include "core/planning/sizes.h"

#include "tests/core/support/requests.h"

namespace hearthcast::tests {
namespace {

const std::vector<HouseholdKind> kKinds{{Members::kNobody, 1},   {Members::kSeldom, 2},
                                        {Members::kChildren, 3}, {Members::kMaybeChildren, 2},
                                        {Members::kFewer, 2},    {Members::kUnknown, 2}};

double persons_of(const SizeCounts& counts) {
  const auto& [one, two, three, four, more] = counts.households;
  return one + 2 * two + 3 * three + 4 * four + counts.persons_in_largest;
}

TEST(Sizes, HoldEveryHouseholdAndEveryPerson) {
  const SizeModel model(kKinds);
  Noise noise(3);
  for (int trial = 0; trial < 500; ++trial) {
    std::vector<double> households;
    double least = 0;
    for (const HouseholdKind& kind : kKinds) {
      households.push_back(std::exp(5 + 2 * noise()));
      least += kind.smallest * households.back();
    }
    const double persons =
        least + (0.01 + 4 * noise.uniform()) * (sum(households) - households[0] - households[1]);
    const SizeCounts counts = model(households, persons);
    ASSERT_NEAR(sum(counts.households) / sum(households), 1, 1e-12);
    ASSERT_NEAR(persons_of(counts) / persons, 1, 1e-12);
    ASSERT_NEAR(counts.households[0] / households[0], 1, 1e-12);
    ASSERT_GE(counts.persons_in_largest, 5 * counts.households[4]);
  }
}

TEST(Sizes, FurtherMembersArePoissonOrNegativeBinomial) {
  const std::vector<double> one{1};
  const SizeCounts parents = SizeModel({{Members::kFewer, 2}})(one, 2.7);
  EXPECT_NEAR(parents.households[1], std::exp(-0.7), 1e-3);
  EXPECT_NEAR(parents.households[3], std::exp(-0.7) * 0.7 * 0.7 / 2, 1e-3);
  // Of shape 5 and mean 1.5: the chance of no further member is (5 / 6.5)^5.
  const SizeCounts any = SizeModel({{Members::kUnknown, 1}})(one, 2.5);
  EXPECT_NEAR(any.households[0], std::pow(5 / 6.5, 5), 1e-3);
  EXPECT_NEAR(any.households[1], 5 * std::pow(5 / 6.5, 5) * 1.5 / 6.5, 1e-3);
}

TEST(Sizes, TooFewPersonsOrNoHouseholdsGiveTheNearestMix) {
  const SizeModel model({{Members::kChildren, 3}});
  EXPECT_NEAR(model(std::vector<double>{100}, 50).households[2], 100, 0.2);
  EXPECT_EQ(sum(model(std::vector<double>{0}, 50).households), 0);
}

TEST(Sizes, CalibrationReproducesACountAndKeepsThePersons) {
  const std::vector<double> wanted{0.40, 0.33, 0.11, 0.12, 0.04};
  const std::vector<double> households{1000};
  const double persons = 400 + 660 + 330 + 480 + 40 * 5.4;
  SizeModel model({{Members::kUnknown, 1}});
  model.calibrate(households, persons, wanted);
  for (int s = 0; s < kSizes; ++s) EXPECT_NEAR(model(households, persons).households[s], 1000 * wanted[s], 1);
  const SizeCounts later = model(households, 0.9 * persons);
  EXPECT_NEAR(persons_of(later), 0.9 * persons, 1e-6);
  EXPECT_GT(later.households[0], 420);
}

TEST(Sizes, CalibrationLeavesThoseWhoLiveAloneToTheTable) {
  SizeModel model({{Members::kNobody, 1}, {Members::kUnknown, 2}});
  const std::vector<double> households{300, 700};
  const double persons = 300 + 7 * (2 * 50 + 3 * 20 + 4 * 20 + 5.5 * 10);
  model.calibrate(households, persons, std::vector<double>{0.5, 0.25, 0.1, 0.1, 0.05});
  EXPECT_NEAR(model(households, persons).households[0], 300, 1e-9);
  EXPECT_NEAR(model(households, persons).households[1], 350, 1);
}

}  // namespace
}  // namespace hearthcast::tests

#include "core/planning/homes.h"

#include "tests/core/support/requests.h"

namespace hearthcast::tests {
namespace {

// People alone take one or two bedrooms, half each, and pairs take two.
Housing singles_and_pairs() {
  return {.kinds = {{Members::kNobody, 1}, {Members::kNobody, 2}},
          .vacancy = 0.15,
          .second_homes = 0.05,
          .demolitions = 7,
          .backlog = 80,
          .backlog_years = 10,
          .bedrooms = {3, 3, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 0, 1}};
}

TEST(Homes, AWorkedExample) {
  Homes homes(singles_and_pairs());
  const std::vector<double> start{400, 400, 1200};
  homes.start_from(start, start);
  const SizeCounts later = homes.sizes(std::vector<double>{560, 400, 1360});
  EXPECT_NEAR(homes.count({HomeUnit::kDwellings}, homes.sizes(start), 0), 1000, 1e-9);
  EXPECT_EQ(homes.count({HomeUnit::kCompletions}, homes.sizes(start), 0), 0);
  // After five years, 160 new households and half the backlog, over 80% occupied.
  EXPECT_NEAR(homes.count({HomeUnit::kDwellings}, later, 5), 1250, 1e-9);
  EXPECT_NEAR(homes.count({HomeUnit::kNetNew}, later, 5), 250, 1e-9);
  EXPECT_NEAR(homes.count({HomeUnit::kNetNew, 1}, later, 5), (80 + 10) / 0.8, 1e-9);
  EXPECT_NEAR(homes.count({HomeUnit::kNetNew, 2}, later, 5), (80 + 30) / 0.8, 1e-9);
  EXPECT_NEAR(homes.count({HomeUnit::kNetNewPerYear}, later, 5), 50, 1e-9);
  EXPECT_NEAR(homes.count({HomeUnit::kCompletions}, later, 5), 57, 1e-9);
  EXPECT_NEAR(homes.count({HomeUnit::kNetNew}, later, 20), 300, 1e-9) << "The backlog is housed only once.";
  EXPECT_NEAR(homes.count({HomeUnit::kPersons}, later, 5), 1360, 1e-9);
}

TEST(Homes, RefusesAssumptionsThatCannotHold) {
  const auto with = [](auto change) {
    Housing housing = singles_and_pairs();
    change(housing);
    return Homes(housing);
  };
  EXPECT_REFUSAL(with([](Housing& h) { h.second_homes = 0.9; }), "second homes");
  EXPECT_REFUSAL(with([](Housing& h) { h.bedrooms[5] = 0; }), "only zeros");
  EXPECT_REFUSAL(with([](Housing& h) { h.bedrooms[0] = -1; }), "table of bedrooms");
  EXPECT_REFUSAL(with([](Housing& h) { h.sizes.resize(2); }), "five sizes");
  EXPECT_REFUSAL(Homes::check({HomeUnit::kDwellings, 5}), "bedrooms");
}

}  // namespace
}  // namespace hearthcast::tests

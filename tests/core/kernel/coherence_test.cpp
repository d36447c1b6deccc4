#include "core/kernel/coherence.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "tests/core/support/surfaces.h"

namespace hearthcast::tests {
namespace {

constexpr int kPaths = 40;

Series men_per_woman(const std::string& position) {
  return {{Unit::kPersons, {position}, kMale}, Measure{Unit::kPersons, {position}, kFemale}};
}

Request drifting_request(const std::string& model, bool coherent) {
  Request request = steady_exampleland(model, 40);
  request.population.id = "trend";
  request.households.coherent = coherent;
  return request;
}

double largest_drift(const Request& request) {
  Forecast forecast(request);
  double largest = 0;
  for (const char* position : {"COH0", "COH+", "MAR0", "MAR+"}) {
    const SeriesSet series = forecast.resolve({men_per_woman(position)});
    const double at_jump_off = forecast.observed(series).values.back();
    for (const float ratio : forecast.simulate(series, 0, kPaths)) {
      largest = std::max(largest, std::abs(ratio / at_jump_off - 1));
    }
  }
  return largest;
}

TEST(Coherence, HoldsEachRatioOnEveryPathOfEveryModel) {
  for (const char* model : {"cohort", "constant", "rwd", "brass", "lee-carter", "product-ratio"}) {
    EXPECT_GT(largest_drift(drifting_request(model, false)), 0.02) << model;
    EXPECT_LT(largest_drift(drifting_request(model, true)), 1.01 * Coherence::kTolerance) << model;
  }
}

TEST(Coherence, KeepsEveryGroupsSumAndLeavesChildrenAndInstitutions) {
  Forecast free(drifting_request("cohort", false));
  Forecast coherent(drifting_request("cohort", true));
  const Classification& positions = free.data().classification;
  const int cells = free.table().cell_count();
  for (Forecast* forecast : {&free, &coherent}) {
    forecast->kernel().start({1, 0}, {});
    for (int h = 0; h < 40; ++h) forecast->kernel().advance();
  }
  for (int cell = 0; cell < cells; ++cell) {
    double total = 0;
    for (int p = 0; p < size_of(positions); ++p) {
      const float share = coherent.kernel().shares()[p * cells + cell][0];
      const float before = free.kernel().shares()[p * cells + cell][0];
      total += share;
      EXPECT_GE(share, 0);
      const bool stays = positions[p].role == Role::kChild || positions[p].role == Role::kInstitution;
      if (stays || before == 0) {
        EXPECT_EQ(share, before);
      }
    }
    EXPECT_NEAR(total, 1, 1e-5);
  }
}

TEST(Coherence, MeetsHalfwayOnTheOdds) {
  Table table = zero_table({2000}, {15}, {"PARTNER", "SINGLE"});
  table.counts = {500, 500, 500, 500};
  const Classification positions{{"PARTNER", {}, Role::kPartner}, {"SINGLE"}};
  Coherence coherence(share_data(steady_request(table, positions, "constant", 1), table), true);
  // Odds of 4 for men and 1 for women both become 2.
  std::vector shares{lanes::all(0.8), lanes::all(0.5), lanes::all(0.2), lanes::all(0.5)};
  coherence.start();
  coherence.apply(std::vector(2, lanes::all(1000)), shares);
  EXPECT_NEAR(shares[kMale][0], 2.0 / 3, 2e-4);
  EXPECT_NEAR(shares[kFemale][0], 2.0 / 3, 2e-4);
}

TEST(Coherence, StaysFiniteWhereSharesAllButVanish) {
  Table table = zero_table({2000}, {15}, {"PARTNER", "SINGLE"});
  table.counts = {500, 500, 500, 500};
  const Classification positions{{"PARTNER", {}, Role::kPartner}, {"SINGLE"}};
  Coherence coherence(share_data(steady_request(table, positions, "constant", 1), table), true);
  std::vector shares{lanes::all(1e-42), lanes::all(0.5), lanes::all(0), lanes::all(0.5)};
  coherence.start();
  coherence.apply(std::vector(2, lanes::all(1000)), shares);
  for (const Floats share : shares) EXPECT_TRUE(share[0] >= 0 && share[0] <= 1) << share[0];
}

TEST(Coherence, TakesUpToEightKindsOfCouple) {
  const auto request_with = [](int kinds) {
    Classification positions{{"SINGLE"}};
    for (int kind = 0; kind < kinds; ++kind) positions.push_back({text("P", kind), {}, Role::kPartner});
    Table table = zero_table(sequence(2000, 2005), {15, 30, 45}, position_ids(positions));
    for (size_t i = 0; i < table.counts.size(); ++i) table.counts[i] = 1000 + 100 * std::sin(i * i);
    Request request = steady_request(table, positions, "rwd", 10);
    request.households.coherent = true;
    return request;
  };
  Forecast forecast(request_with(8));
  const SeriesSet series = forecast.resolve({men_per_woman("P7")});
  const double at_jump_off = forecast.observed(series).values.back();
  for (const float ratio : forecast.simulate(series, 0, 4))
    EXPECT_NEAR(ratio / at_jump_off, 1, 1.01 * Coherence::kTolerance);
  EXPECT_THROW(Forecast{request_with(9)}, Refusal);
}

TEST(Coherence, GivesAPathTheSameNumbersBesideAnyOthers) {
  Forecast forecast(drifting_request("cohort", true));
  const SeriesSet series = forecast.resolve({{{Unit::kPersons, {"MAR0"}, kMale}}});
  const std::vector<float> from_first = forecast.simulate(series, 0, 4);
  const std::vector<float> from_fourth = forecast.simulate(series, 3, 4);
  for (int year = 0; year < forecast.horizon(); ++year)
    EXPECT_EQ(from_first[year * 4 + 3], from_fourth[year * 4]);
}

}  // namespace
}  // namespace hearthcast::tests

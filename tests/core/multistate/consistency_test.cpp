#include "core/multistate/reconcile.h"
#include "tests/core/multistate/cases.h"

namespace hearthcast::multistate_tests {
namespace {

using testing::AllOf;
using testing::DoubleNear;
using testing::HasSubstr;
using testing::Pointwise;

const Constraint kEqual{"men and women equal", {{0, 1}, {1, 1}, {2, -1}}, 0};

TEST(Reconcile, GivesTheHarmonicMeanEvenWithARepeatedConstraint) {
  const double mean = 2.0 * 100 * 150 / 250;
  EXPECT_THAT(reconcile({30, 70, 150}, {kEqual, kEqual}, ""),
              Pointwise(DoubleNear(1e-12), {0.3 * mean, 0.7 * mean, mean}));
}

TEST(Reconcile, HoldsAFlowAtZeroRatherThanBelow) {
  // Without the bound, the second flow would be -60.
  const Constraint gap{"the gap", {{0, 1}, {1, -1}}, 320};
  EXPECT_THAT(reconcile({100, 100}, {gap}, ""), Pointwise(DoubleNear(1e-12), {320.0, 0.0}));
}

TEST(Reconcile, NamesConstraintsThatConflict) {
  const Constraint men{"ten men", {{0, 1}, {1, 1}}, 10};
  const Constraint women{"twenty women", {{2, 1}}, 20};
  EXPECT_THAT(
      [&] {
        reconcile({30, 70, 150}, {men, women, kEqual}, "in 2030");
      },
      testing::ThrowsMessage<Refusal>(AllOf(
          HasSubstr("men and women equal together with ten men and twenty women"), HasSubstr("in 2030"))));
}

struct Crossings {
  double entries = 0, exits = 0, at_start = 0;
};

Crossings crossings(const Accounts& accounts, int sex, int first, int last) {
  Crossings result;
  for (int row = sex * accounts.cohorts(); row < (sex + 1) * accounts.cohorts(); ++row) {
    for (int p = first; p <= last; ++p) {
      result.at_start += accounts.start(row, p);
      result.entries += accounts.immigrants(row, p);
      result.exits += accounts.losses(row, p);
      for (int other = 0; other < accounts.positions(); ++other) {
        if (other >= first && other <= last) continue;
        result.entries += accounts.events[accounts.move(row, other, p)];
        result.exits += accounts.events[accounts.move(row, p, other)];
      }
    }
  }
  return result;
}

TEST(Consistency, MeetsAllConstraintsAtOnceWithoutNegativeFlows) {
  for (const int step : {1, 5}) {
    MultistateOptions options = true_rates(2024, 2024);
    options.step = step;
    options.balance_unions = options.fixed_capacity = true;
    options.totals = {
        {Event::kBirth, 2025, 50000}, {Event::kDeath, 2025, 55000}, {Event::kImmigration, 2025, 20000}};
    std::vector<Accounts> steps;
    project(data_of(truth()), options, 30, &steps);
    ASSERT_EQ(size_of(steps), 30 / step);
    for (const Accounts& accounts : steps) {
      for (const int first : {2, 4}) {
        const double ratio = crossings(steps[0], kMale, first, first + 1).at_start /
                             crossings(steps[0], kFemale, first, first + 1).at_start;
        const Crossings men = crossings(accounts, kMale, first, first + 1);
        const Crossings women = crossings(accounts, kFemale, first, first + 1);
        EXPECT_NEAR(men.entries / women.entries, ratio, 1e-12);
        EXPECT_NEAR(men.exits / women.exits, ratio, 1e-12);
      }
      const Crossings men = crossings(accounts, kMale, 8, 8);
      const Crossings women = crossings(accounts, kFemale, 8, 8);
      EXPECT_NEAR(men.entries + women.entries, men.exits + women.exits, 1e-9);
      const auto both = [&](double Crossings::*flow) {
        return crossings(accounts, kMale, 0, 8).*flow + crossings(accounts, kFemale, 0, 8).*flow;
      };
      EXPECT_NEAR(both(&Crossings::exits) / (55000 * step), 1, 1e-12);
      EXPECT_NEAR(both(&Crossings::entries) / (20000 * step), 1, 1e-12);
      EXPECT_NEAR(sum(accounts.start.row(0)) + sum(accounts.start.row(accounts.cohorts())), 50000 * step,
                  1e-9);
      EXPECT_THAT(accounts.events, testing::Each(testing::Ge(0)));
      for (int i = 0; i < size_of(accounts.start.values); ++i) ASSERT_GE(accounts.end(i / 9, i % 9), -1e-9);
    }
  }
}

TEST(Consistency, SaysWhatCannotBeMet) {
  MultistateOptions options = true_rates(2024, 2024);
  options.totals = {{Event::kEmigration, 2025, 1000}};
  expect_refusal(data_of(truth()), options, "outside total of emigrants in the step from 2025");
  options.totals.clear();
  options.fixed_capacity = true;
  std::erase_if(options.rates,
                [](const RateRecord& record) { return record.event == Event::kMove && record.to == "INST"; });
  expect_refusal(data_of(truth()), options,
                 "cannot keep the number in institutions fixed in the step from 2025");
}

}  // namespace
}  // namespace hearthcast::multistate_tests

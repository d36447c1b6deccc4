#include "core/shares/tree.h"

#include "tests/core/support/requests.h"

namespace hearthcast::tests {
namespace {

using Ids = std::vector<std::string>;

TEST(Tree, TheDefaultPartsChildrenAndThenCouples) {
  const std::vector<Split> splits = default_tree(nine_positions(), true);
  ASSERT_EQ(splits.size(), 8U);
  EXPECT_EQ(splits[0].of, Ids{"CHLD"});
  EXPECT_EQ(splits[1].of, (Ids{"COH0", "COH+", "MAR0", "MAR+"}));
  EXPECT_EQ(splits[2].against, (Ids{"MAR0", "MAR+"}));
  for (const Split& split : splits) EXPECT_EQ(split.fixed, split.id == "1");
}

TEST(Tree, AnySetOfPositionsHasADefault) {
  Noise noise(1);
  for (int trial = 0; trial < 200; ++trial) {
    Classification positions;
    for (int p = 0; p <= trial % 12; ++p) {
      positions.push_back({text("P", p),
                           {},
                           static_cast<Role>(noise.uniform() * 4),
                           text(noise.uniform() < 0.5),
                           noise.uniform() < 0.5 ? 0.0 : 1.0});
    }
    EXPECT_EQ(build_tree(default_tree(positions, true), position_ids(positions)).size(),
              positions.size() - 1);
  }
}

TEST(Tree, RefusesWhatIsNotATree) {
  const Ids abc{"A", "B", "C"};
  EXPECT_REFUSAL(build_tree({{"1", {"A"}, {"B", "C"}}}, abc), "no fraction that divides B, C");
  EXPECT_REFUSAL(build_tree({{"1", {"A"}, {"B"}}}, abc), "Fraction 1 divides A, B");
  EXPECT_REFUSAL(build_tree({{"1", {"A", "B"}, {"B", "C"}}}, abc), "Fraction 1 divides A, B, B, C");
  EXPECT_REFUSAL(build_tree({{"1", {"A"}, {"B", "Z"}}}, abc), "names Z");
  EXPECT_REFUSAL(build_tree({{"1", {"A"}, {"B", "C"}}, {"1", {"B"}, {"C"}}}, abc), "two fractions");
}

TEST(Fractions, ZerosAreOrdinaryAndWhatNeverOccursIsMarked) {
  Table table = zero_table({2000, 2001}, {15, 20, 25, 30}, {"A", "B"});
  table.at(0, 0, 0) = 4;  // Cell 0: A occurs once.
  table.at(1, 0, 1) = 9;
  table.at(1, 1, 1) = 5;  // Cell 1: never A.
  table.at(0, 2, 0) = 7;  // Cell 2: empty at the jump-off. Cell 3 is always empty.
  table.at(0, 2, 1) = 2;
  const FractionSeries series = observe_fractions(table, {{"1", {0}, {1}}}, 15, {}).front();
  EXPECT_NEAR(series.logits(1, 0), std::log(0.5 / 9.5), 1e-15);
  EXPECT_EQ(series.kinds[0], CellKind::kModelled);
  EXPECT_EQ(series.kinds[1], CellKind::kAlwaysZero);
  EXPECT_NEAR(series.jump_off[2], std::log(3), 1e-15);
  EXPECT_EQ(series.jump_off[3], series.jump_off[2]);
}

TEST(Fractions, ABreakTakesAwayTheStepThatHoldsIt) {
  const std::vector<Step> steps = usable_steps({1990, 2000, 2001, 2002, 2005}, {1995, 2002});
  ASSERT_EQ(steps.size(), 2U);
  EXPECT_EQ(steps[0].to, 2);
  EXPECT_EQ(steps[1].years, 3);
}

}  // namespace
}  // namespace hearthcast::tests

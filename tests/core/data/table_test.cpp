#include "core/data/table.h"

#include "tests/core/support/requests.h"

namespace hearthcast::tests {
namespace {

Table ones(const std::vector<int>& ages, const std::vector<std::string>& positions) {
  Table table = zero_table({2020}, ages, positions);
  std::fill(table.counts.begin(), table.counts.end(), 1.0);
  return table;
}

TEST(Table, NamesTheCellOfABadCount) {
  for (const double bad : {-3.0, kNone}) {
    Table table = ones({0, 20, 25}, {"A", "B"});
    table.at(0, 4, 1) = bad;
    EXPECT_REFUSAL(check_table(table, "It"), "for women aged 20-24 in position B in 2020");
  }
}

TEST(Table, WidensOnlyNarrowGroups) {
  EXPECT_EQ(widened_ages(sequence(0, 12), 5), (std::vector{0, 5, 10}));
  EXPECT_EQ(widened_ages({0, 18, 25, 67}, 5), (std::vector{0, 18, 25, 67}));
}

TEST(Table, RegroupsAgesOrSaysWhyNot) {
  EXPECT_EQ(regroup_ages(ones(sequence(0, 7), {"A"}), {0, 5}, "It").counts,
            (std::vector<double>{5, 3, 5, 3}));
  EXPECT_REFUSAL(regroup_ages(ones({0, 10}, {"A"}), {0, 5, 10}, "It"), "no age group that starts at 5");
}

TEST(Classification, MergesAndMovesAgesBeyondALimit) {
  Position child{"child"};
  child.max_age = 24;
  child.outside = "rest";
  const Table table = classify(ones({0, 20, 25}, {"child", "X", "Y"}), {child, {"rest", {"X", "Y"}}}, "It");
  EXPECT_THAT(std::vector(table.counts.begin(), table.counts.begin() + 6),
              ::testing::ElementsAre(1, 2, 1, 2, 0, 3));
}

TEST(Classification, RefusesToLoseOrDoubleAnybody) {
  EXPECT_REFUSAL(classify(ones({0}, {"A", "B"}), {{"A"}}, "It"), "position B");
  EXPECT_REFUSAL(classify(ones({0}, {"A"}), {{"A"}, {"B", {"A"}}}, "It"), "counted in both A and B");
  Position limited{"A"};
  limited.min_age = 70;
  EXPECT_REFUSAL(check_classification({limited}), "A has an age limit");
}

}  // namespace
}  // namespace hearthcast::tests

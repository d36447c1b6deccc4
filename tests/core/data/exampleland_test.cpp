#include "core/data/exampleland.h"

#include "tests/core/support/requests.h"

namespace hearthcast::tests {
namespace {

using exampleland::kAges;

double share(const Table& table, int sex, int age, const std::vector<std::string>& positions) {
  double persons = 0;
  for (const std::string& id : positions)
    persons += table.at(30, sex * kAges + age, index_of(table.positions, id));
  return persons / table.population(30, sex * kAges + age);
}

TEST(Exampleland, HasAboutFiveMillionPeopleWithPlausibleLives) {
  const Table table = exampleland::generate();
  EXPECT_NEAR(sum(select_years(table, 2025, 2025).counts), 5e6, 1e5);
  EXPECT_GT(share(table, kMale, 10, {"CHLD"}), 0.97);
  EXPECT_EQ(share(table, kMale, 10, {"SIN0", "MAR0", "SIN+"}), 0);
  EXPECT_GT(share(table, kMale, 23, {"CHLD"}), share(table, kFemale, 23, {"CHLD"}));
  EXPECT_GT(share(table, kFemale, 42, {"MAR+", "COH+"}), 0.45);
  EXPECT_GT(share(table, kFemale, 45, {"SIN+"}), 3 * share(table, kMale, 45, {"SIN+"}));
  EXPECT_GT(share(table, kFemale, 85, {"SIN0"}), share(table, kMale, 85, {"SIN0"}) + 0.15);
  EXPECT_GT(share(table, kFemale, 95, {"INST"}), 0.3);
}

TEST(Exampleland, ItsCohortsFollowItsStatedRates) {
  const Table table = exampleland::generate();
  const exampleland::YearRates rates = exampleland::Rates().in_year(2010);
  for (const double chance : rates.moves.values) ASSERT_TRUE(chance >= 0 && chance <= 1);
  for (const int cell : {20, 30, kAges + 55, kAges + 88}) {
    for (int to = 0; to < 9; ++to) {
      double expected = rates.migrants(cell, to);
      for (int from = 0; from < 9; ++from)
        expected +=
            table.at(15, cell, from) * (1 - rates.deaths(cell, from)) * rates.moves(cell, from * 9 + to);
      EXPECT_NEAR(table.at(16, cell + 1, to), expected, 1.5);  // Both years are rounded.
    }
  }
}

TEST(Exampleland, DependsOnItsSeedAndNotOnItsLastYear) {
  const Table table = exampleland::generate(1, 2000);
  EXPECT_EQ(select_years(exampleland::generate(1, 2005), 1995, 2000).counts, table.counts);
  EXPECT_NE(exampleland::generate(2, 2000).counts, table.counts);
}

}  // namespace
}  // namespace hearthcast::tests

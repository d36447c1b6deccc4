#include "tests/core/multistate/cases.h"

namespace hearthcast::multistate_tests {
namespace {

// A hundred people of each sex and age to 95+, all in A, who move to B at 0.1 a year and die at 0.05.
ShareData two_states() {
  Table table = zero_table({2020}, truth().ages, {"A", "B"});
  for (int cell = 0; cell < table.cell_count(); ++cell) table.at(0, cell, 0) = 100;
  return data_of(table, {{"A"}, {"B"}});
}

MultistateOptions constant_rates() {
  MultistateOptions options;
  for (const int sex : {kMale, kFemale}) {
    options.rates.push_back({Event::kMove, sex, 0, kOldestAge, "A", "B", 0.1});
    options.rates.push_back({Event::kDeath, sex, 0, kOldestAge, "", "", 0.05});
  }
  options.rates.push_back({Event::kBirth, kFemale, 0, kOldestAge, "B", "", 0.02});
  return options;
}

TEST(Multistate, RecoversExamplelandFromItsTrueProbabilities) {
  const Table future = project(data_of(select_years(truth(), 2005, 2005)), true_rates(2005, 2024), 20);
  const Table real = select_years(truth(), 2006, 2025);
  ASSERT_EQ(future.counts.size(), real.counts.size());
  // Both the jump-off and the truth are rounded to whole persons.
  for (size_t i = 0; i < real.counts.size(); ++i) ASSERT_NEAR(future.counts[i], real.counts[i], 3);
}

TEST(Multistate, ComesCloseToExamplelandInFiveYearSteps) {
  MultistateOptions options = true_rates(2015, 2024);
  options.step = 5;
  const Table start = select_years(truth(), 2015, 2015);
  const Table future = project(data_of(in_fives(start)), options, 10);
  EXPECT_LT(misplaced(future, truth()), misplaced(start, truth()) / 2);
  EXPECT_NEAR(sum(select_years(future, 2025, 2025).counts) / sum(select_years(truth(), 2025, 2025).counts), 1,
              0.01);
}

TEST(Multistate, FollowsTheExponentialModelWithImmigrants) {
  for (const int step : {1, 5}) {
    MultistateOptions options = constant_rates();
    options.step = step;
    options.rates.push_back({Event::kImmigration, kMale, 0, 94, "", "A", 95 * 10});
    const Table future = project(two_states(), options, step);
    const auto survivors = [&](double rate) {
      return step * (100 * std::exp(-rate * step) + 10 * (1 - std::exp(-rate * step)) / rate);
    };
    const int cell = age_group_of(future.ages, 40);
    EXPECT_NEAR(future.at(0, cell, 0), survivors(0.15), 1e-9);
    EXPECT_NEAR(future.population(0, cell), survivors(0.05), 1e-9);
  }
}

TEST(Multistate, ContinuesATrendAndThenStops) {
  MultistateOptions options = constant_rates();
  options.rates[0].year = 2020;
  options.rates.push_back({Event::kMove, kMale, 0, kOldestAge, "A", "B", 0.05, 2010});
  options.trend_years = 10;
  const Table future = project(two_states(), options, 15);
  const auto rate_in = [&](int ahead) {
    return -std::log(future.at(ahead, 41, 0) / future.at(ahead - 1, 40, 0)) - 0.05;
  };
  EXPECT_NEAR(rate_in(5), 0.1 * std::sqrt(2), 1e-9);
  EXPECT_NEAR(rate_in(14), 0.2, 1e-9);
}

TEST(Multistate, LifeTableOfConstantRates) {
  const MultistateReport report = report_multistate(two_states(), constant_rates());
  const double years = (1 - std::exp(-0.05 * 131)) / 0.05;
  const double in_a = (1 - std::exp(-0.15 * 131)) / 0.15;
  EXPECT_FALSE(report.moves_estimated);
  EXPECT_NEAR(report.life_expectancy[kMale], years, 1e-9);
  EXPECT_NEAR(report.lifetime_shares(kFemale, 0), in_a / years, 1e-9);
  EXPECT_THAT(report.children, testing::ElementsAre(0, testing::DoubleNear(0.02 * (years - in_a), 1e-9)));
}

TEST(Multistate, RefusesBadRecords) {
  const auto with = [](const RateRecord& record) {
    MultistateOptions options = constant_rates();
    options.rates.push_back(record);
    return options;
  };
  expect_refusal(two_states(), with({Event::kMove, kMale, 20, 24, "A", "C", 0.1}),
                 "Record 6 of the rates has the position \"C\"");
  expect_refusal(two_states(), with({Event::kMove, kMale, 20, 24, "A", "B", 0.1}),
                 "repeats record 1 for men aged 20");
  expect_refusal(two_states(), with({Event::kMove, kMale, 20, 24, "B", "A", -1}), "the rate is -1");
  MultistateOptions options = with({Event::kMove, kMale, 20, 24, "B", "A", 0.99});
  options.probabilities = true;
  expect_refusal(two_states(), options, "leaving B sum to 1.04 for men aged 20");
  expect_refusal(two_states(), {}, "needs a table of rates, or two observed years");
}

}  // namespace
}  // namespace hearthcast::multistate_tests

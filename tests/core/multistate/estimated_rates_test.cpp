#include "core/multistate/fit_moves.h"
#include "core/numerics/matrix_exponential.h"
#include "tests/core/multistate/cases.h"

namespace hearthcast::multistate_tests {
namespace {

TEST(FitMoves, ReproducesTheStocksOverPossibleMovesOnly) {
  const Grid possible =
      possible_moves({{"never"}, {"married"}, {"former", {"divorced", "widowed"}}},
                     {{"never", {"married"}}, {"married", {"divorced"}}, {"widowed", {"married"}}});
  EXPECT_THAT(possible.values, testing::ElementsAre(0, 1, 0, 0, 0, 1, 0, 1, 0));
  Grid prior = possible;
  for (double& rate : prior.values) rate *= 0.02;
  const std::vector<double> before{0.7, 0.25, 0.05};
  const std::vector<double> after{0.55, 0.39, 0.06};
  Grid rates = fit_moves(before, after, prior);
  for (int i = 0; i < 9; ++i) EXPECT_EQ(rates.values[i] > 0, possible.values[i] > 0);
  EXPECT_NEAR(rates(0, 1), std::log(0.7 / 0.55), 1e-5);
  for (int p = 0; p < 3; ++p) rates(p, p) = -sum(rates.row(p));
  EXPECT_THAT(times(before, matrix_exponential(rates).value),
              testing::Pointwise(testing::DoubleNear(1e-6), after));
}

TEST(EstimatedRates, BeatConstantSharesOnExampleland) {
  const Table past = select_years(truth(), 1995, 2015);
  Table censuses = select_years(past, 2005, 2005);
  censuses.years.push_back(2015);
  for (const double count : select_years(past, 2015, 2015).counts) censuses.counts.push_back(count);
  for (const Table& table : {past, in_fives(past), in_fives(censuses)}) {
    for (const auto& [step, trend_years] : {std::pair{1, 0}, std::pair{5, 0}, std::pair{1, 10}}) {
      MultistateOptions options;
      options.step = step;
      options.trend_years = trend_years;
      const double ours = misplaced(project(data_of(table), options, 10), truth());
      EXPECT_LT(ours, misplaced(past, truth()));
    }
  }
}

TEST(EstimatedRates, LeaveOutTheStepIntoABreak) {
  Table changed = select_years(truth(), 2020, 2025);
  for (int cell = 0; cell < changed.cell_count(); ++cell)
    std::swap(changed.at(5, cell, 1), changed.at(5, cell, 7));
  const auto moves = [](const ShareData& data) {
    return fit_multistate_rates(data, {}).series.rates[0].moves.values;
  };
  EXPECT_EQ(moves(data_of(changed, nine_positions(), {2025})),
            moves(data_of(select_years(truth(), 2020, 2024))));
}

TEST(EstimatedRates, AreLabelledAndGiveNoChildren) {
  const MultistateReport report = report_multistate(data_of(truth()), {});
  EXPECT_TRUE(report.moves_estimated && report.deaths_estimated);
  EXPECT_THAT(report.notices,
              testing::Contains(testing::HasSubstr("estimated from the stocks of 2020 to 2025")));
  EXPECT_THAT(report.children, testing::IsEmpty());
  const MultistateReport real = report_multistate(data_of(truth()), true_rates(2022, 2022));
  EXPECT_NEAR(report.life_expectancy[kFemale], real.life_expectancy[kFemale], 1.5);
  EXPECT_NEAR(sum(report.lifetime_shares.row(kMale)), 1, 1e-12);
}

TEST(MultistateShares, StartAtTheJumpOffAndNeedOtherErrors) {
  const ShareData data = data_of(regroup_ages(truth(), widened_ages(truth().ages, 2), "The table"));
  const ModelOptions model;
  const std::vector<FractionOptions> fractions(data.fractions.size());
  MultistateOptions options;
  expect_refusal(data_of(regroup_ages(truth(), {0, 20, 62}, "The table")), {5}, "multiples of 5");
  EXPECT_THROW(fit_multistate({data, model, fractions, 12}, options), Refusal);
  const ShareData single = data_of(truth());
  for (const int step : {1, 5}) {
    options.step = step;
    const std::vector<FractionFit> fits =
        fit_multistate({step == 1 ? data : single, model, fractions, 12, 1, false}, options);
    const FractionSeries& first = (step == 1 ? data : single).fractions[0];
    ASSERT_EQ(fits[0].point.rows, 13);
    const int cell = age_group_of(first.ages, 22);
    EXPECT_EQ(fits[0].point(0, cell), first.jump_off[cell]);
    EXPECT_NEAR(fits[0].point(1, cell), first.jump_off[cell], 0.1);
  }
}

}  // namespace
}  // namespace hearthcast::multistate_tests

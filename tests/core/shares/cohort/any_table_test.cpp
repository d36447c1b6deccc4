// The default shares on synthetic registers, surveys and censuses whose true course is known.
#include "core/shares/cohort/cohort_breaks.h"
#include "core/shares/cohort/cohort_noise.h"
#include "tests/core/support/surfaces.h"

namespace hearthcast::tests {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

ShareData data_of(const Request& request) { return share_data(request, classified_table(request)); }

// A drift and a random walk in each cell, seen through `survey` noise, with a step in the year of `rebasing`.
struct World {
  double drift = 0.02;
  double shock = 0.01;
  double survey = 0;
  int rebasing = 0;
  int first_year = 2000;

  Request request(unsigned seed, int last_year = 2020) const {
    Noise noise(seed);
    double walked = 0;
    return one_fraction("cohort", sequence(first_year, last_year), 8, [&](int year, int cell) {
      walked = (year == first_year ? 0 : walked) + shock * noise();
      return 0.1 * (cell % 8) - 0.5 + drift * (year - 2000) + walked + survey * noise() +
             (rebasing > 0 && year >= rebasing ? 0.4 : 0);
    });
  }
};

TEST(AnyTable, FindsARebasingInAnyYearAndLeavesItOutOfTheTrend) {
  for (const int year : {2001, 2012, 2020}) {
    Request request = World{.rebasing = year}.request(1);
    const FractionFit found = first_fit(request);
    EXPECT_THAT(found.found_breaks, ElementsAre(year));
    EXPECT_THAT(found.notices, Contains(HasSubstr(text("step into ", year))));
    request.breaks = {year};
    EXPECT_EQ(first_fit(request).point.values, found.point.values);
  }
}

TEST(AnyTable, TheUserCanOverruleABreak) {
  Request request = World{.rebasing = 2020}.request(1);
  const double with_break = first_fit(request).point(10, 3);
  request.model.not_breaks = {2020};
  EXPECT_THAT(first_fit(request).found_breaks, IsEmpty());
  EXPECT_GT(first_fit(request).point(10, 3), with_break + 0.1);
}

TEST(AnyTable, ASeriesThatWasRebasedHasWiderRanges) {
  const auto spread = [](const World& world) {
    return variance(sample_logits(world.request(1), {10}, 2000)[0].column(3));
  };
  // One step of 0.4 in 20 years of the table and 10 more.
  EXPECT_NEAR(spread({.rebasing = 2010}) - spread({}), 0.16 * 10 / 30 * 8 / 6, 0.02);
}

TEST(AnyTable, FalseAlarmsAreRare) {
  int alarms = 0;
  constexpr int kTables = 600;
  for (int seed = 0; seed < kTables; ++seed) {
    const World world{
        .shock = seed % 3 == 0 ? 0.05 : 0.01, .survey = seed % 2 * 0.15, .first_year = 2016 - seed % 17};
    alarms += size_of(find_breaks(data_of(world.request(seed)), {}, panel_cohort_constants()));
  }
  EXPECT_LE(alarms, kTables / 200);
  EXPECT_THAT(fits_of(steady_exampleland("cohort", 10)).front().found_breaks, IsEmpty());
}

TEST(AnyTable, ARegisterStartsAtItsLastCountAndASurveyNearerTheTruth) {
  EXPECT_EQ(estimate_reversion(data_of(steady_exampleland("cohort", 10)), panel_cohort_constants()), 0);
  const Request counted = World{}.request(2);
  const FractionFit fit = first_fit(counted);
  for (int cell = 0; cell < 16; ++cell)
    EXPECT_NEAR(fit.point(0, cell), std::log(counted.table.at(20, cell, 0) / counted.table.at(20, cell, 1)),
                1e-8);

  double smoothed = 0;
  double raw = 0;
  for (int seed = 0; seed < 10; ++seed) {
    const Request survey = World{.drift = 0, .shock = 0, .survey = 0.15}.request(seed);
    const FractionFit own = first_fit(survey);
    EXPECT_THAT(own.notices, Contains(HasSubstr("like a survey")));
    for (int cell = 0; cell < 16; ++cell) {
      const double truth = 0.1 * (cell % 8) - 0.5;
      smoothed += std::abs(own.point(10, cell) - truth);
      raw += std::abs(std::log(survey.table.at(20, cell, 0) / survey.table.at(20, cell, 1)) - truth);
    }
  }
  EXPECT_LT(smoothed, 0.75 * raw);
}

TEST(AnyTable, FollowsARealTrendFromARegisterAndFromCensuses) {
  const LogitSurface truth = [](int year, double age) { return -1 + 0.01 * age + 0.03 * (year - 2000); };
  for (const std::vector<int>& years : {sequence(2000, 2020), std::vector{2000, 2010, 2020}}) {
    const FractionFit fit = first_fit(two_position_request(two_positions(years, 5, truth), 10));
    for (int group = 4; group < 18; ++group) {
      const double followed = (fit.point(10, group) - fit.point(0, group)) / 0.3;
      // The damped trend of an age alone would give 0.5, and a cohort's lead alone 1.
      EXPECT_TRUE(followed > 0.5 && followed <= 1) << group << ": " << followed;
    }
  }
}

TEST(AnyTable, RangesHoldTheOutcomeOfRegistersAndSurveys) {
  for (const World& world :
       {World{.drift = 0, .shock = 0.025}, World{.drift = 0, .shock = 0.03, .survey = 0.12}}) {
    int inside = 0;
    constexpr int kTables = 20;
    for (int seed = 0; seed < kTables; ++seed) {
      Request request = world.request(seed, 2030);
      request.fit_to = 2020;
      request.to = 2030;
      const Grid logits = sample_logits(request, {10}, 200)[0];
      for (int cell = 0; cell < 16; ++cell) {
        std::vector<double> paths = logits.column(cell);
        std::sort(paths.begin(), paths.end());
        const double seen = std::log(request.table.at(30, cell, 0) / request.table.at(30, cell, 1));
        inside += paths[20] <= seen && seen <= paths[179] ? 1 : 0;
      }
    }
    EXPECT_NEAR(inside / (16.0 * kTables), 0.8, 0.12) << world.survey;
  }
}

TEST(AnyTable, ThreeUnusualYearsOfARarePositionAreNotCarriedForward) {
  const auto gain = [](double level) {
    const LogitSurface truth = [&](int year, double /*age*/) {
      return level + 0.15 * std::max(year - 2017, 0);
    };
    Request request = two_position_request(two_positions(sequence(2000, 2020), 5, truth, 1e6), 30);
    request.model.find_breaks = false;
    const FractionFit fit = first_fit(request);
    return fit.point(30, 8) - fit.point(0, 8);
  };
  EXPECT_LT(gain(-5), 0.45);  // Less than those years brought.
  EXPECT_LT(gain(-5), gain(-1) / 4);
}

TEST(AnyTable, AHamletsSmallCountsDoNotJump) {
  // Two groups in five have one person IN, by turns.
  Table table = zero_table(sequence(2010, 2020), sequence(15, 95, 5), {"IN", "OUT"});
  for (int year = 0; year < 11; ++year) {
    for (int cell = 0; cell < table.cell_count(); ++cell) {
      table.at(year, cell, 0) = (cell + year / 3) % 5 < 2 ? 1 : 0;
      table.at(year, cell, 1) = 50 - table.at(year, cell, 0);
    }
  }
  Forecast forecast(two_position_request(table, 10));
  const SeriesSet series = forecast.resolve({{{Unit::kPersons, {"IN"}}}});
  const double now = forecast.observed(series)(0, 10);
  const std::vector<float> values = forecast.simulate(series, 0, 1000);
  EXPECT_NEAR(mean(std::vector<double>(values.begin(), values.begin() + 1000)), now, 1);
  EXPECT_NEAR(mean(std::vector<double>(values.end() - 1000, values.end())) / now, 1, 0.35);
}

TEST(AnyTable, ChildrenAndOneOtherPositionHaveUncertainty) {
  const Classification positions{{"CHLD", {}, Role::kChild}, {"OUT"}};
  EXPECT_FALSE(default_tree(positions, true).front().fixed);
  Request request = World{}.request(1);
  request.tree.front().fixed = true;
  EXPECT_THAT(first_fit(request).notices, Contains(HasSubstr("no uncertainty")));
}

}  // namespace
}  // namespace hearthcast::tests

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <numbers>

#include "tests/core/support/surfaces.h"

namespace hearthcast::tests {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

double falling_evenly(int year, double /*age*/) { return -0.02 * (year - 2000); }

// Cohorts born after 1960 are a logit of 0.2 below those before, for life.
double cohort_wave(int year, double age) { return -0.2 / (1 + std::exp(-(year - age - 1960) / 4)); }

double damped_years(int years) { return 0.87 * (1 - std::pow(0.87, years)) / (1 - 0.87); }

// For closed forms in the constants of format 1. any_table_test.cpp has what later ones add.
std::vector<FractionFit> first_fits(Request request) {
  request.model.edition = CohortEdition::kFormat1;
  return fits_of(request);
}

int men_aged(const Request& request, int age) { return age_group_of(request.table.ages, age); }

TEST(CohortModel, CarriesALastingDifferenceUpTheAges) {
  for (const int width : {1, 5}) {
    const Request request = two_position_request(two_positions(sequence(2000, 2015), width, cohort_wave), 20);
    const Grid point = fits_of(request)[0].point;
    for (int age = 60; age <= 90; age += 5) {
      // The truth moves by up to 0.17 here, and a trend by age misses nearly all of that.
      EXPECT_NEAR(point(20, men_aged(request, age)), cohort_wave(2035, age + (width - 1) / 2.0), 0.02)
          << "age " << age << ", width " << width;
    }
  }
}

TEST(CohortModel, DampsTheTrendOfTheYoung) {
  const Request request = two_position_request(two_positions(sequence(2000, 2010), 5, falling_evenly), 60);
  const Grid point = first_fits(request)[0].point;
  const int youngest = men_aged(request, 15);
  // Its cohorts keep this much of their lead each year, and take the damped trend for the rest.
  const double kept = std::exp(-0.015 * (40 - 17) - 0.02 / (1 + std::exp(0.2)));
  double expected = falling_evenly(2010, 0);
  for (int h = 1; h <= 60; ++h) {
    expected -= 0.02 * (std::pow(kept, h) + (1 - std::pow(kept, h)) * std::pow(0.87, h));
    EXPECT_NEAR(point(h, youngest), expected, 1e-6) << h;
  }
}

TEST(CohortModel, StepsSmoothlyThroughFiveYearAges) {
  const Request request = two_position_request(two_positions(sequence(2000, 2015), 5, cohort_wave), 30);
  const Grid point = fits_of(request)[0].point;
  const int cell = men_aged(request, 70);
  for (int h = 1; h < 30; ++h) {
    // The truth's own second differences reach 0.0012.
    EXPECT_LT(std::abs(point(h + 1, cell) - 2 * point(h, cell) + point(h - 1, cell)), 0.0015) << h;
  }
}

TEST(CohortModel, LeavesOutAMarkedBreak) {
  const auto with_jump = [](int year, double age) {
    return falling_evenly(year, age) - (year < 2009 ? 0.5 : 0);
  };
  Request request = two_position_request(two_positions(sequence(2000, 2010), 5, with_jump), 10);
  const Request smooth = two_position_request(two_positions(sequence(2000, 2010), 5, falling_evenly), 10);
  const int cell = men_aged(request, 50);
  const double expected = first_fits(smooth)[0].point(10, cell);
  EXPECT_GT(first_fits(request)[0].point(10, cell), expected + 0.5);
  request.breaks = {2009};
  EXPECT_NEAR(first_fits(request)[0].point(10, cell), expected, 1e-6);
}

TEST(CohortModel, ReadsAnEvenTrendFromTwoCensusesAsFromEveryYear) {
  const Request censuses = two_position_request(two_positions({2000, 2010}, 5, falling_evenly), 10);
  const Request yearly = two_position_request(two_positions(sequence(2000, 2010), 5, falling_evenly), 10);
  const FractionFit fit = first_fits(censuses)[0];
  EXPECT_THAT(fit.point.values,
              testing::Pointwise(testing::DoubleNear(1e-6), first_fits(yearly)[0].point.values));
  EXPECT_THAT(fit.notices, ElementsAre(HasSubstr("default width")));
  EXPECT_THAT(first_fits(yearly)[0].notices, testing::IsEmpty());
}

TEST(CohortModel, FallsBackWithANoticeOnShortSeries) {
  const FractionFit census = fits_of(two_position_request(two_positions({2010}, 5, falling_evenly), 10))[0];
  EXPECT_NEAR(census.point(10, 10), -0.2, 1e-6);
  EXPECT_THAT(census.notices, ElementsAre(HasSubstr("shares stay as at the jump-off")));

  const FractionFit short_fit =
      fits_of(two_position_request(two_positions({2009, 2010}, 5, falling_evenly), 10))[0];
  EXPECT_NEAR(short_fit.point(1, 10) - short_fit.point(0, 10), -0.02 * 0.75, 1e-4);
  EXPECT_THAT(short_fit.notices, ElementsAre(HasSubstr("only 1 of the 5 years")));
  EXPECT_GT(census.errors[1].scale[10], 3 * short_fit.errors[1].scale[10]);
}

TEST(CohortModel, StopsItsTrendWhenAsked) {
  Request request = two_position_request(two_positions(sequence(2000, 2010), 5, falling_evenly), 10);
  const double after_four = fits_of(request)[0].point(4, 10);
  request.fractions[0].trend_years = 4;
  EXPECT_EQ(fits_of(request)[0].point(10, 10), after_four);
}

TEST(CohortModel, GivesTheTotalOfHouseholdsItsOwnDampedTrend) {
  // The share of heads rises by 0.002 a year at every age.
  const auto heads = [](int year, double age) {
    const double share = 0.2 + age / 200 + 0.002 * (year - 2000);
    return std::log(share / (1 - share));
  };
  Request request = two_position_request(two_positions(sequence(2000, 2010), 5, heads), 30);
  request.positions[0].households_per_person = 1;
  const Grid point = fits_of(request)[0].point;
  for (const int h : {1, 10, 30}) {
    double rise = 0;
    for (int cell = men_aged(request, 15); cell < request.table.age_count(); ++cell) {
      rise += 1 / (1 + std::exp(-point(h, cell))) - 1 / (1 + std::exp(-point(0, cell)));
    }
    EXPECT_NEAR(rise / 17, 0.002 * damped_years(h), 1e-6) << h;
  }
}

TEST(CohortModel, ScalesItsErrorsByItsRecord) {
  const auto scale_for = [](double swing) {
    const auto swinging = [=](int year, double /*age*/) {
      return swing * std::sin(year * std::numbers::pi / 7);
    };
    return first_fits(two_position_request(two_positions(sequence(1980, 2010), 5, swinging), 10))[0]
        .errors[1]
        .scale[10];
  };
  // Twenty faultless forecasts, ten of them followed in full, shrink the default of 0.002 twice over.
  const double evidence = 11 + 3;
  EXPECT_NEAR(scale_for(0), 0.002 * std::pow(5 / (5 + evidence), 2), 1e-9);
  EXPECT_GT(scale_for(0.1), 0.01);
  EXPECT_NEAR(scale_for(0.2) / scale_for(0.1), 2, 0.1);
}

TEST(CohortModel, GivesSmallPlacesTheirSamplingNoise) {
  const auto even = [](int /*year*/, double /*age*/) { return 0.0; };
  const ErrorTerm noise =
      fits_of(two_position_request(two_positions({2000, 2010}, 5, even, 399), 10))[0].errors[2];
  EXPECT_EQ(noise.source, ErrorSource::kFit);
  EXPECT_NEAR(noise.scale[10], std::sqrt(0.01 / 1.01), 1e-12);
}

TEST(CohortModel, CorrelatesFractionsThatWentWrongTogether) {
  Table table = zero_table(sequence(1980, 2010), sequence(0, 95, 5), {"A", "B", "C"});
  for (int year = 0; year < size_of(table.years); ++year) {
    // A | B, C and B | C swing in opposite directions.
    const double share = 0.5 + 0.02 * std::sin(year / 2.0);
    for (int cell = 0; cell < table.cell_count(); ++cell) {
      table.at(year, cell, 0) = 1e8 * share;
      table.at(year, cell, 1) = 1e8 * (1 - share) * (1 - share);
      table.at(year, cell, 2) = 1e8 * (1 - share) * share;
    }
  }
  const std::vector<double> loadings =
      first_fits(steady_request(table, {{"A"}, {"B"}, {"C"}}, "cohort", 5))[1].errors[1].loadings;
  ASSERT_EQ(loadings.size(), 2);
  EXPECT_NEAR(loadings[0], -14.0 / (14 + 5), 0.02);
  EXPECT_NEAR(std::hypot(loadings[0], loadings[1]), 1, 1e-12);
}

TEST(CohortModel, SurvivesAHamletAndOddAgeGroups) {
  Request request = steady_exampleland("cohort", 50);
  for (double& count : request.table.counts) count = std::floor(count / 4000);
  request.households.coherent = true;
  for (const std::vector<int>& ages : {request.table.ages, {0, 15, 30, 50, 65, 85}, {0, 15}, {0}}) {
    request.table = regroup_ages(request.table, ages, "The table");
    request.age_width = 1;
    Forecast forecast(request);
    const std::vector<float> persons =
        forecast.simulate(forecast.resolve({{{Unit::kPersons, position_ids(request.positions)}}}), 0, 8);
    const double population =
        forecast.observed(forecast.resolve({{{Unit::kPersons, position_ids(request.positions)}}}))
            .values.back();
    EXPECT_THAT(persons, testing::Each(testing::FloatNear(population, 0.01))) << ages.size() << " age groups";
  }
}

}  // namespace
}  // namespace hearthcast::tests

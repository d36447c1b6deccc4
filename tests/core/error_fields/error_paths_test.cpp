#include <gtest/gtest.h>

#include "core/kernel/share_paths.h"
#include "core/numerics/statistics.h"
#include "tests/core/support/surfaces.h"

namespace hearthcast::tests {
namespace {

constexpr int kHorizon = 10;
constexpr int kPaths = 20000;
constexpr int kAges = 20;
constexpr int kMenOfFifty = 10;

ErrorTerm unit_cohort_term(Correlations correlations) {
  ErrorTerm term;
  term.scale.assign(kSexes * kAges, 1.0);
  term.correlations = correlations;
  term.follows_cohorts = true;
  term.profile.fill(std::vector(kHorizon + 1, 1.0));
  return term;
}

// The errors of one cell on every path, where each of two fractions has the one term given.
std::vector<double> errors_of(const std::array<ErrorTerm, 2>& terms, int fraction, int years_ahead,
                              int cell) {
  Table table = zero_table({2000}, sequence(0, 95, 5), {"A", "B", "C"});
  table.counts.assign(table.counts.size(), 100);
  const Request request = steady_request(table, {{"A"}, {"B"}, {"C"}}, "constant", kHorizon);
  const ShareData data = share_data(request, table);
  std::vector<FractionFit> fits(terms.size());
  for (size_t f = 0; f < fits.size(); ++f) fits[f] = {Grid(kHorizon + 1, table.cell_count()), {terms[f]}};
  ErrorPaths paths(data, fits, 1);
  const int age = cell % kAges - data.fractions[fraction].first_age;
  std::vector<double> errors;
  for (int first = 0; first < kPaths; first += kLanes) {
    paths.start({1, first}, {});
    BySex error;
    for (int h = 1; h <= years_ahead; ++h) error = paths.advance(fraction, h)[age];
    for (int lane = 0; lane < kLanes; ++lane)
      errors.push_back((cell < kAges ? error.men : error.women)[lane]);
  }
  return errors;
}

TEST(CohortField, MovesUpTheAgesWithItsCohorts) {
  const std::array terms{unit_cohort_term({0.6, 0.4}), unit_cohort_term({})};
  const std::vector<double> cohort = errors_of(terms, 0, 5, kMenOfFifty);
  EXPECT_EQ(errors_of(terms, 0, 10, kMenOfFifty + 1), cohort);
  EXPECT_NEAR(residual_correlation(errors_of(terms, 0, 10, kMenOfFifty), cohort), 0.6, 0.02);
  EXPECT_NEAR(residual_correlation(errors_of(terms, 0, 5, kAges + kMenOfFifty), cohort), 0.4, 0.02);
  EXPECT_NEAR(residual_correlation(errors_of(terms, 1, 5, kMenOfFifty), cohort), 0, 0.02);
}

TEST(CohortField, KeepsItsVarianceBetweenCohortsAndAtBothEnds) {
  const std::array terms{unit_cohort_term({0.6, 0.4}), unit_cohort_term({})};
  for (const int fraction : {0, 1}) {
    for (const auto& [years_ahead, cell] :
         {std::pair{2, kMenOfFifty}, {kHorizon, 3}, {1, kSexes * kAges - 1}}) {
      EXPECT_NEAR(root_mean_square(errors_of(terms, fraction, years_ahead, cell)), 1, 0.02);
    }
  }
}

TEST(ErrorPaths, EveryKindOfTermKeepsItsVarianceAtTheMostExtremeCorrelations) {
  for (const double extreme : {-1.0, 1.0}) {
    ErrorTerm lasting = unit_cohort_term({extreme, extreme});
    lasting.follows_cohorts = false;
    for (const ErrorTerm& term : {unit_cohort_term({extreme, extreme}), lasting,
                                  random_walk_term(lasting.scale, {extreme, extreme})}) {
      const int years = term.lasting() ? 5 : 1;
      const std::vector<double> errors = errors_of({term, term}, 0, years, kMenOfFifty);
      EXPECT_NEAR(variance(errors), 1, kVarianceTolerance);
      for (const int neighbour : {kMenOfFifty + 1, kAges + kMenOfFifty})
        EXPECT_NEAR(correlation(errors, errors_of({term, term}, 0, years, neighbour)), extreme, 1e-6);
    }
  }
}

TEST(CohortField, CorrelatesFractionsByTheirLoadings) {
  std::array terms{unit_cohort_term({0.6, 0.4}), unit_cohort_term({0.6, 0.4})};
  terms[0].loadings = {1};
  terms[1].loadings = {-0.6, 0.8};
  const std::vector<double> second = errors_of(terms, 1, 3, kMenOfFifty);
  EXPECT_NEAR(residual_correlation(errors_of(terms, 0, 3, kMenOfFifty), second), -0.6, 0.02);
  EXPECT_NEAR(root_mean_square(second), 1, 0.02);
}

TEST(CohortField, KeepsTheEarlierYearsUnderALongerHorizon) {
  const auto first_years = [](int horizon) {
    Forecast forecast(steady_exampleland("cohort", horizon));
    std::vector<float> values =
        forecast.simulate(forecast.resolve({{{Unit::kPersons, {"SIN0"}}}}), 0, kLanes);
    values.resize(3 * kLanes);
    return values;
  };
  EXPECT_EQ(first_years(3), first_years(40));
}

TEST(CohortField, HasStudentTailsWhereTheTermAsks) {
  std::array terms{unit_cohort_term({}), unit_cohort_term({})};
  terms[0].degrees_of_freedom = 8;
  EXPECT_NEAR(root_mean_square(errors_of(terms, 0, 1, kMenOfFifty)), std::sqrt(8.0 / 6), 0.025);
}

}  // namespace
}  // namespace hearthcast::tests

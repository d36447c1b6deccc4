#include "core/reports/variance_split.h"

#include "tests/core/support/requests.h"

namespace hearthcast::tests {
namespace {

const std::vector<std::string> kAll = exampleland::position_ids();
const std::vector<Series> kTotals{
    {{Unit::kPersons, kAll}}, {{Unit::kHouseholds, kAll}}, {{Unit::kPersons, {"INST"}}}};

std::vector<float> run(const Request& request, int first, int count,
                       const std::vector<Series>& series = kTotals, const Sources& sources = {}) {
  Forecast forecast(request);
  return forecast.simulate(forecast.resolve(series), first, count, sources);
}

void expect_proper_shares(const Request& request) {
  Forecast forecast(request);
  Kernel& kernel = forecast.kernel();
  const int cells = forecast.table().cell_count();
  for (int first = 0; first < 24; first += kLanes) {
    kernel.start({request.seed, first}, {});
    for (int h = 1; h <= forecast.horizon(); ++h) {
      kernel.advance();
      for (int i = 0; i < cells * kLanes; ++i) {
        double total = 0;
        for (int p = 0; p < 9; ++p) {
          const float share = kernel.shares()[p * cells + i / kLanes][i % kLanes];
          if (!(share >= 0)) FAIL() << request.model.id << " gives the share " << share;
          total += share;
        }
        if (!(std::abs(total - 1) < 1e-6))
          FAIL() << request.model.id << " gives shares that sum to " << total;
      }
      ASSERT_EQ(kernel.shares()[4 * cells + 1][0], 0) << "Nobody is married at 5 to 9.";
    }
  }
}

TEST(Forecast, SharesSumToOneOnEveryPath) {
  for (const char* model : {"constant", "rwd", "lee-carter", "product-ratio", "brass"}) {
    Request request = exampleland_request(model, 60);
    request.errors.student_t = true;
    expect_proper_shares(request);
    request.households.institutions = Institutions::kConstant;
    expect_proper_shares(request);
  }
}

TEST(Forecast, APathDoesNotDependOnTheOthers) {
  Request request = exampleland_request();
  request.households.institutions = Institutions::kConstant;
  const std::vector<float> all = run(request, 0, 11);
  const std::vector<float> some = run(request, 6, 3);
  for (size_t i = 0; i < some.size(); ++i) ASSERT_EQ(some[i], all[i / 3 * 11 + 6 + i % 3]);
  request.seed = 2;
  EXPECT_NE(run(request, 6, 3), some);
}

TEST(Forecast, AnotherShareModelKeepsThePopulationPaths) {
  EXPECT_EQ(run(exampleland_request("brass"), 0, 8, {kTotals[0]}),
            run(exampleland_request("rwd"), 0, 8, {kTotals[0]}));
}

TEST(Forecast, CountsHouseholdsAsThePapersDo) {
  Table table = zero_table({2020}, {0}, kAll);
  table.counts = {5, 10, 0, 0, 30, 0, 1, 10, 4, /* women */ 5, 20, 0, 0, 10, 0, 3, 10, 4};
  Request request = request_for(table, nine_positions(), "constant", 1);
  request.errors.id = "none";
  request.population.id = "constant";
  const auto households = [&] {
    const Forecast forecast(request);
    return forecast.observed(forecast.resolve(kTotals))(1, 0);
  };
  EXPECT_NEAR(households(), 30 + 20 + 4 + 4, 1e-12);
  request.households.couples = CoupleCount::kHarmonic;
  EXPECT_NEAR(households(), 30 + 15 + 4 + 4, 1e-12);
}

TEST(Forecast, InstitutionsFillTheirPlacesOnEveryPath) {
  Request request = exampleland_request("rwd", 20);
  const Forecast free(request);
  const double today = free.observed(free.resolve(kTotals))(2, 30);
  request.households.institutions = Institutions::kConstant;
  for (const float persons : run(request, 0, 8, {kTotals[2]})) EXPECT_NEAR(persons / today, 1, 1e-5);
  request.households = {CoupleCount::kHalf, Institutions::kGiven, {2035}, {400000}};
  const std::vector<float> given = run(request, 0, 1, {kTotals[2]});
  EXPECT_NEAR(given[4], (today + 400000) / 2, 2);
  EXPECT_NEAR(given[19], 400000, 2);
}

TEST(Forecast, RefusesYearsAndAgesThatItCannotGive) {
  Request request = exampleland_request();
  EXPECT_REFUSAL(run(request, 0, 1, {{{Unit::kPersons, kAll, {}, 82}}}),
                 "would cut through the age group 80-84");
  request.to = 2025;
  EXPECT_REFUSAL(run(request, 0, 1), "is 2025, but must be between 2026 and 2125");
  request.fit_from = 1980;
  EXPECT_REFUSAL(run(request, 0, 1), "which covers 1995 to 2025");
  request = one_fraction("brass", {2000, 2010}, 2, [](int /*year*/, int /*cell*/) { return 0; });
  request.fit_to = 2005;
  EXPECT_REFUSAL(run(request, 0, 1, {}), "nearest years that it has are 2000 and 2010");
}

TEST(VarianceSplit, FindsTheKnownParts) {
  Request request = one_fraction(
      "constant", {2011}, 3, [](int /*year*/, int /*cell*/) { return 0; }, 9);
  request.errors.id = "given";
  request.fractions[0] = {
      .age_correlation = 0.5, .sex_correlation = 0.5, .innovation_sd = 0.01, .drift_sd = 0.01};
  Forecast forecast(request);
  const VarianceSplit last =
      split_variance(forecast, forecast.resolve({{{Unit::kPersons, {"A"}}}}), 20000)[0].back();
  EXPECT_EQ(last.year, 2020);
  EXPECT_EQ(last.population, 0);
  EXPECT_NEAR(last.innovation, 9.0 / (9 + 81), 0.006);
  EXPECT_NEAR(last.shares, 1, 1e-12);
}

TEST(Forecast, ASeriesDoesNotDependOnWhichOthersAreAskedFor) {
  Forecast forecast(exampleland_request());
  std::vector<Series> all;
  for (const Position& position : nine_positions())
    all.push_back({{Unit::kPersons, {position.id}, {}, 15, 79}});
  std::vector<float> one_by_one;
  for (const Series& series : all) {
    const std::vector<float> values = forecast.simulate(forecast.resolve({series}), 0, 5);
    one_by_one.insert(one_by_one.end(), values.begin(), values.end());
  }
  EXPECT_EQ(forecast.simulate(forecast.resolve(all), 0, 5), one_by_one);
}

}  // namespace
}  // namespace hearthcast::tests

#include "core/shares/fit_memory.h"

#include "tests/core/support/requests.h"

namespace hearthcast::tests {
namespace {

using Change = std::function<void(Request&)>;

std::vector<float> paths_of(const Request& request, FitMemory* memory) {
  Forecast forecast(request, nullptr, memory);
  return forecast.simulate(forecast.resolve({{{Unit::kPersons, {"SIN0"}}}}), 0, 4);
}

// The number of fits that the change costs. Either way the paths must be those of a fresh start.
int fits_after(Request request, const Change& change) {
  FitMemory memory;
  const std::vector<float> before = paths_of(request, &memory);
  change(request);
  const std::vector<float> after = paths_of(request, &memory);
  EXPECT_EQ(after, paths_of(request, nullptr));
  EXPECT_NE(after, before);
  return memory.fits_made() - 1;
}

TEST(FitMemory, ServesAnotherPopulationSeedOrHouseholdRule) {
  for (const Change& change :
       std::vector<Change>{[](Request& r) { r.population.id = "constant"; }, [](Request& r) { r.seed = 2; },
                           [](Request& r) { r.households.coherent = true; }})
    EXPECT_EQ(fits_after(exampleland_request(), change), 0);
}

TEST(FitMemory, FitsAgainAfterAnyChangeToTheShares) {
  for (const Change& change : std::vector<Change>{
           [](Request& r) { r.table.at(3, 40, 1) += 5000; }, [](Request& r) { ++r.fit_from; },
           [](Request& r) { r.breaks = {r.fit_to - 3}; }, [](Request& r) { r.age_width = 10; },
           [](Request& r) { r.min_age = 25; }, [](Request& r) { r.tree[0].fixed = true; },
           [](Request& r) { r.model.id = "rwd"; }, [](Request& r) { r.fractions[0].trend_years = 2; },
           [](Request& r) { r.errors.id = "none"; }, [](Request& r) { ++r.to; }})
    EXPECT_EQ(fits_after(exampleland_request(), change), 1);
}

TEST(FitMemory, ABootstrapIsDrawnAgainWithAnotherSeed) {
  Request request = exampleland_request("lee-carter");
  request.fractions[0].bootstrap = true;
  EXPECT_EQ(fits_after(request, [](Request& r) { r.seed = 2; }), 1);
}

TEST(FitMemory, ARefusalIsNotRemembered) {
  FitMemory memory;
  const Request good = exampleland_request();
  Request bad = good;
  bad.fractions[0].smoothing = -1;
  const std::vector<float> expected = paths_of(good, &memory);
  EXPECT_REFUSAL(paths_of(bad, &memory), "smoothing");
  EXPECT_REFUSAL(paths_of(bad, &memory), "smoothing");
  EXPECT_EQ(paths_of(good, &memory), expected);
}

}  // namespace
}  // namespace hearthcast::tests

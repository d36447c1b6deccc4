// The 80% range of the people who live alone in synthetic Exampleland in 2055.
#include <cstdio>

#include "core/data/exampleland.h"
#include "core/simulation/forecast.h"
#include "core/summaries/summary.h"

int main() try {
  using namespace hearthcast;
  Request request{.table = exampleland::generate(), .fit_from = 1995, .fit_to = 2025, .to = 2055};
  for (const std::string& id : request.table.positions) request.positions.push_back({id});
  request.tree = default_tree(request.positions, false);
  request.fractions.resize(request.tree.size());
  Forecast forecast(request);
  const std::vector<float> paths =
      forecast.simulate(forecast.resolve({{{Unit::kPersons, {"SIN0"}}}}), 0, 1000);
  const Summary last = Summariser({0.1, 0.9})(std::span(paths).last(1000));
  std::printf("%.0f to %.0f\n", last.quantiles[0], last.quantiles[1]);
} catch (const std::exception& refusal) {
  std::puts(refusal.what());
  return 1;
}

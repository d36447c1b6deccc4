#include "core/reports/variance_split.h"

#include <array>
#include <utility>

#include "core/summaries/summary.h"

namespace hearthcast {

std::vector<std::vector<VarianceSplit>> split_variance(Forecast& forecast, const SeriesSet& series,
                                                       int paths) {
  constexpr std::array kParts{
      std::pair{&Sources::population, &VarianceSplit::population},
      std::pair{&Sources::innovation, &VarianceSplit::innovation},
      std::pair{&Sources::drift, &VarianceSplit::drift},
      std::pair{&Sources::fit, &VarianceSplit::fit},
  };
  const int horizon = forecast.horizon();
  std::vector splits(series.size(), std::vector<VarianceSplit>(horizon));
  Summariser summarise({});
  for (const auto& [source, part] : kParts) {
    Sources alone = kNoErrors;
    alone.*source = true;
    const std::vector<float> values = forecast.simulate(series, 0, paths, alone);
    for (int i = 0; i < series.size() * horizon; ++i) {
      const double sd = summarise(std::span(values).subspan(i * paths, paths)).sd;
      splits[i / horizon][i % horizon].*part = sd * sd;
    }
  }
  for (std::vector<VarianceSplit>& by_year : splits) {
    int year = forecast.jump_off();
    for (VarianceSplit& split : by_year) {
      split.year = ++year;
      const double total = split.population + split.innovation + split.drift + split.fit;
      for (const auto& [source, part] : kParts) split.*part = total > 0 ? split.*part / total : 0.0;
      split.shares = split.innovation + split.drift + split.fit;
    }
  }
  return splits;
}

}  // namespace hearthcast

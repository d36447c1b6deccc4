// Simulated values come back from the workers in chunks of paths.
#pragma once

#include "core/simulation/answers.h"
#include "wasm/convert.h"

namespace hearthcast {

// From { jumpOff, jumpOffValue, years, chunks }, whose chunks are one series' arrays from simulate(), in
// the order of their paths.
inline SeriesPaths paths_from_js(const val& source) {
  SeriesPaths paths{
      source["jumpOff"].as<int>(), source["jumpOffValue"].as<double>(), source["years"].as<int>(), {}};
  check_between("The number of years", paths.years, 1, kLongestHorizon);
  const JsSource chunks{source["chunks"]};
  size_t total = 0;
  for (size_t c = 0; c < chunks.size(); ++c) total += chunks.item(c).size();
  paths.values.resize(total);
  std::vector<float> chunk;
  for (size_t c = 0, offset = 0; c < chunks.size(); ++c) {
    chunk.resize(chunks.item(c).size());
    view_of(std::span(chunk)).call<void>("set", chunks.item(c).value);
    const size_t count = chunk.size() / paths.years;
    for (int year = 0; year < paths.years; ++year) {
      std::copy_n(chunk.data() + year * count, count, paths.values.data() + year * paths.count() + offset);
    }
    offset += count;
  }
  return paths;
}

}  // namespace hearthcast

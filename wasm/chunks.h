// Simulated values come back from the workers in chunks of paths.
#pragma once

#include "core/summaries/answers.h"
#include "core/summaries/chunked_rows.h"
#include "wasm/convert.h"

namespace hearthcast {

// From arrays of simulate(), in the order of their paths.
inline ChunkedRows rows_from_js(const val& arrays, int rows) {
  const JsSource chunks{arrays};
  std::vector<size_t> sizes(chunks.size());
  for (size_t c = 0; c < sizes.size(); ++c) sizes[c] = chunks.item(c).size();
  ChunkedRows values(rows, sizes);
  for (size_t c = 0; c < sizes.size(); ++c) view_of(values.chunk(c)).call<void>("set", chunks.item(c).value);
  return values;
}

// From { jumpOff, jumpOffValue, years, chunks }.
inline SeriesPaths paths_from_js(const val& source) {
  SeriesPaths paths{
      source["jumpOff"].as<int>(), source["jumpOffValue"].as<double>(), source["years"].as<int>(), {}};
  check_between("The number of years", paths.years, 1, kLongestHorizon);
  ChunkedRows values = rows_from_js(source["chunks"], paths.years);
  paths.values.reserve(values.paths() * paths.years);
  for (int year = 0; year < paths.years; ++year) {
    const std::span<const float> row = values.row(year);
    paths.values.insert(paths.values.end(), row.begin(), row.end());
  }
  return paths;
}

}  // namespace hearthcast

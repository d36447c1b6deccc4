// Simulated values come back from the workers in chunks of paths.
#pragma once

#include "core/summaries/answers.h"
#include "core/summaries/chunked_rows.h"
#include "wasm/convert.h"

namespace hearthcast {

// Gives `use` each row on all paths, from arrays of simulate() in the order of their paths. A few rows are
// fetched at a time, so that they are still in the processor's cache when they are joined.
void for_each_row(const val& arrays, int rows, auto use) {
  constexpr size_t kValuesAtOnce = 100'000;
  const JsSource list{arrays};
  std::vector<val> chunks;
  std::vector<size_t> sizes;
  for (size_t c = 0; c < list.size(); ++c) {
    const val chunk = list.item(c).value;
    chunks.push_back(chunk.isArray() ? val::global("Float32Array").new_(chunk) : chunk);
    sizes.push_back(list.item(c).size());
  }
  const int most = static_cast<int>(kValuesAtOnce / (paths_in_chunks(rows, sizes) + 1) + 1);
  for (int first = 0; first < rows; first += most) {
    const int count = std::min(most, rows - first);
    std::vector<size_t> fetched = sizes;
    for (size_t& size : fetched) size = size / rows * count;
    ChunkedRows values(count, fetched);
    for (size_t c = 0; c < chunks.size(); ++c) {
      const size_t start = sizes[c] / rows * first;
      view_of(values.chunk(c)).call<void>("set", chunks[c].call<val>("subarray", start, start + fetched[c]));
    }
    for (int row = 0; row < count; ++row) use(values.row(row));
  }
}

// From { jumpOff, jumpOffValue, years, chunks }.
inline SeriesPaths paths_from_js(const val& source) {
  SeriesPaths paths{
      source["jumpOff"].as<int>(), source["jumpOffValue"].as<double>(), source["years"].as<int>(), {}};
  check_between("The number of years", paths.years, 1, kLongestHorizon);
  for_each_row(source["chunks"], paths.years, [&](std::span<const float> row) {
    paths.values.reserve(row.size() * paths.years);
    paths.values.insert(paths.values.end(), row.begin(), row.end());
  });
  return paths;
}

}  // namespace hearthcast

// None of these touches the forecast that the module holds.
#include <emscripten/bind.h>

#include "core/planning/regions.h"
#include "wasm/chunks.h"

namespace hearthcast {
namespace {

val parts(const val& histories, const val& years) {
  return guarded(
      [&] { return to_js(common_parts(from_js<Grid>(histories), from_js<std::vector<int>>(years))); });
}

val futures(const val& paths, const val& reference, double seed, int region, double common_part) {
  return guarded([&] {
    return to_js(joint_futures(paths_from_js(paths), paths_from_js(reference), static_cast<uint32_t>(seed),
                               region, common_part));
  });
}

val matches(const val& paths, const val& reference) {
  return guarded([&] { return to_js(matched_paths(paths_from_js(paths), paths_from_js(reference))); });
}

val ratios(const val& numerators, const val& denominators) {
  return guarded([&] {
    auto values = from_js<std::vector<double>>(numerators);
    const auto below = from_js<std::vector<double>>(denominators);
    for (size_t i = 0; i < values.size(); ++i)
      values[i] = series_ratio(values[i], i < below.size() ? below[i] : 0);
    return to_js(values);
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(planning) {
  emscripten::function("commonParts", &parts);
  emscripten::function("jointFutures", &futures);
  emscripten::function("matchedPaths", &matches);
  emscripten::function("ratios", &ratios);
}

}  // namespace hearthcast

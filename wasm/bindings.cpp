#include <emscripten/bind.h>

#include <memory>

#include "core/data/exampleland.h"
#include "wasm/convert.h"

namespace hearthcast {
namespace {

// A module holds one fitted forecast and one set of series, which later calls work on.
std::unique_ptr<Forecast> forecast;
std::unique_ptr<SeriesSet> series;

void require_prepared() {
  if (!series) refuse("No forecast has been prepared.");
}

val prepare(const val& request) {
  return guarded([&] {
    series.reset();
    forecast.reset();
    forecast = std::make_unique<Forecast>(from_js<Request>(request));
    series = std::make_unique<SeriesSet>(forecast->resolve({}));
    val outline = val::object();
    FieldWriter{outline}("years", forecast->table().years)("ages", forecast->table().ages)(
        "notices", forecast->notices());
    return outline;
  });
}

val select_series(const val& list) {
  return guarded([&] {
    require_prepared();
    *series = forecast->resolve(from_js<std::vector<Series>>(list));
    return val::undefined();
  });
}

val observed() {
  return guarded([] {
    require_prepared();
    return to_js(forecast->observed(*series));
  });
}

// One array for each series, so that each can be handed to another worker without a copy.
val simulate(int first_path, int count, const val& sources) {
  return guarded([&] {
    require_prepared();
    check_between("The number of simulated values", 1.0 * series->size() * forecast->horizon() * count, 0,
                  1e8);
    const int length = forecast->horizon() * count;
    static std::vector<float> values;  // Kept, because clearing it anew would take a twentieth of the time.
    values.resize(std::max<size_t>(values.size(), series->size() * length));
    forecast->simulate(*series, first_path, count, from_js<Sources>(sources), values);
    val arrays = val::array();
    for (int s = 0; s < series->size(); ++s) {
      arrays.call<void>("push", view_of(std::span(values).subspan(s * length, length)).call<val>("slice"));
    }
    return arrays;
  });
}

val variance_split(int paths) {
  return guarded([&] {
    require_prepared();
    return to_js(split_variance(*forecast, *series, paths));
  });
}

val fit_report(const val& request) {
  return guarded([&] { return to_js(report_fit(from_js<Request>(request))); });
}

val tree_for(const val& positions, bool fix_children) {
  return guarded([&] { return to_js(default_tree(from_js<Classification>(positions), fix_children)); });
}

val generate_exampleland() {
  return guarded([] { return to_js(exampleland::generate()); });
}

}  // namespace

EMSCRIPTEN_BINDINGS(hearthcast) {
  using emscripten::function;
  function("prepare", &prepare);
  function("select", &select_series);
  function("observed", &observed);
  function("simulate", &simulate);
  function("varianceSplit", &variance_split);
  function("fitReport", &fit_report);
  function("defaultTree", &tree_for);
  function("exampleland", &generate_exampleland);
}

}  // namespace hearthcast

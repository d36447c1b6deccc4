#include <emscripten/bind.h>

#include "wasm/convert.h"
#include "wasm/population_fields.h"

namespace hearthcast {
namespace {

val population_report(const val& table, const val& population, int horizon, int paths, uint32_t seed) {
  return guarded([&] {
    return to_js(report_population({from_js<Table>(table), from_js<PopulationOptions>(population), horizon},
                                   paths, seed));
  });
}

val estimate(const val& figures) {
  return guarded([&] { return to_js(estimate_households(from_js<CountryFigures>(figures))); });
}

}  // namespace

EMSCRIPTEN_BINDINGS(population) {
  emscripten::function("populationReport", &population_report);
  emscripten::function("estimateHouseholds", &estimate);
}

}  // namespace hearthcast

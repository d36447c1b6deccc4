// None of these touches the forecast that the module holds.
#include <emscripten/bind.h>

#include "wasm/backtest_fields.h"
#include "wasm/convert.h"

namespace hearthcast {
namespace {

val score_one_origin(const val& request, const val& options) {
  return guarded(
      [&] { return to_js(score_origin(from_js<Request>(request), from_js<BacktestOptions>(options))); });
}

val pool(const val& scores) {
  return guarded([&] { return to_js(pool_scores(from_js<std::vector<Score>>(scores))); });
}

// In the rows of Summariser::rows.
val fan(const val& request, const val& options, const val& series, const val& probabilities) {
  return guarded([&] {
    const auto asked = from_js<BacktestOptions>(options);
    std::vector<double> rows;
    for (const Summary& summary :
         past_fan(from_js<Request>(request), asked.population, from_js<Series>(series), asked.paths,
                  from_js<std::vector<double>>(probabilities))) {
      summary.append_to(rows);
    }
    return to_js(rows);
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(backtest) {
  emscripten::function("scoreOrigin", &score_one_origin);
  emscripten::function("poolScores", &pool);
  emscripten::function("pastFan", &fan);
}

}  // namespace hearthcast

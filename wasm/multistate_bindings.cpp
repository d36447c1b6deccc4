#include <emscripten/bind.h>

#include "core/multistate/projection.h"
#include "core/simulation/forecast.h"
#include "wasm/convert.h"
#include "wasm/multistate_fields.h"

namespace hearthcast {
namespace {

val multistate_report(const val& request_value, const val& options) {
  return guarded([&] {
    const auto request = from_js<Request>(request_value);
    const ShareData data = share_data(request, classified_table(request));
    return to_js(report_multistate(data, from_js<MultistateOptions>(options)));
  });
}

val multistate_projection(const val& request_value, const val& options_value) {
  return guarded([&] {
    const auto request = from_js<Request>(request_value);
    const auto options = from_js<MultistateOptions>(options_value);
    const MultistateFit fit = fit_multistate_rates(share_data(request, classified_table(request)), options);
    return to_js(project_multistate(fit, options, horizon_of(request)));
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(multistate) {
  emscripten::function("multistateReport", &multistate_report);
  emscripten::function("multistateProjection", &multistate_projection);
}

}  // namespace hearthcast

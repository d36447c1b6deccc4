#include <emscripten/bind.h>

#include "core/summaries/summary.h"
#include "wasm/chunks.h"

namespace hearthcast {

void fields(Question& x, auto&& f) {
  f("year", x.year)("since", x.since)("threshold", x.threshold)("interval", x.interval);
  f("vacancy", x.vacancy)("shortageCost", x.shortage_cost);
}

void fields(Interval& x, auto&& f) { f("low", x.low)("median", x.median)("high", x.high); }

void fields(Answer& x, auto&& f) {
  f("chanceAboveThreshold", x.chance_above_threshold)("chanceBelowJumpOff", x.chance_below_jump_off);
  f("change", x.change)("chanceOfRise", x.chance_of_rise)("alwaysInside", x.always_inside);
  f("dwellings", x.dwellings)("dwellingsAtJumpOff", x.dwellings_at_jump_off);
  f("plan", x.plan)("chanceThatPlanSuffices", x.chance_that_plan_suffices)("edges", x.edges)("shares",
                                                                                             x.shares);
}

namespace {

val summarise(const val& chunks, int row_count, const val& probabilities) {
  return guarded([&] {
    Summariser summariser(from_js<std::vector<double>>(probabilities));
    std::vector<double> rows;
    for_each_row(chunks, row_count, [&](std::span<const float> row) { summariser(row).append_to(rows); });
    return to_js(rows);
  });
}

val summarise_difference(const val& paths, const val& other, const val& probabilities) {
  return guarded([&] {
    const SeriesPaths gap = difference(paths_from_js(paths), paths_from_js(other));
    return to_js(Summariser(from_js<std::vector<double>>(probabilities)).rows(gap.values, gap.count()));
  });
}

val answer(const val& paths, const val& question) {
  return guarded([&] { return to_js(answer_question(paths_from_js(paths), from_js<Question>(question))); });
}

val chances(const val& paths, double level) {
  return guarded([&] { return to_js(chances_above(paths_from_js(paths), level)); });
}

val decline(const val& paths) {
  return guarded([&] { return to_js(chances_of_decline(paths_from_js(paths))); });
}

}  // namespace

EMSCRIPTEN_BINDINGS(answers) {
  emscripten::function("summarise", &summarise);
  emscripten::function("summariseDifference", &summarise_difference);
  emscripten::function("answer", &answer);
  emscripten::function("chancesAbove", &chances);
  emscripten::function("chancesOfDecline", &decline);
}

}  // namespace hearthcast

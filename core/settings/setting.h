// A setting is declared once, as a member of its options struct:
//
//   HEARTHCAST_SETTING(int, smoothing, 0, .label = "Smoothing of b(x)", .help = "...", .low = 0, .high =
//   100);
//
// Its check in the core, its conversion from JavaScript, and through wasm/describe its TypeScript type,
// validation, flag, help, control in the page and line in the report all come from that.
#pragma once

#include <limits>

namespace hearthcast {

// A word for links and flags, and a text for people.
struct Choice {
  const char* word = nullptr;
  const char* text = "";
};

inline constexpr int kMostChoices = 6;

// Fields must be given in this order.
struct About {
  // A noun phrase, for the control, the report and messages.
  const char* label = "";
  // One sentence, for --help and under the control.
  const char* help = "";
  const char* unit = "";
  // Of a number, or of each number in a list.
  double low = std::numeric_limits<double>::lowest();
  double high = std::numeric_limits<double>::max();
  // Makes the control a slider, with up to 20 such steps on either side of the default.
  double step = 0;
  // Of an enum, in its order. For a number, its only values. For a bool, the flag's words for false and true.
  Choice choices[kMostChoices] = {};
  // What an optional without a value means.
  Choice unset = {};
  // Where it is not the name with hyphens. "none" where a flag is written by hand.
  const char* flag = "";
  // Where in the page, if not with the rest of its struct. "none" where the page places it by hand.
  const char* panel = "";
  // Its object in a scenario, if not that of its struct.
  const char* group = "";
  // When it has an effect; always, if empty. Spaces part alternatives, and & joins conditions on `model`,
  // `errors`, `population` or any path in the scenario: "model=rwd,brass errors!=none&population.rates".
  const char* read_by = "";
  // For a setting that a released format lacks: the value, as a flag would give it, under which the
  // numbers are those of that format. Older links and scenario objects get it in place of the default.
  const char* before = nullptr;
  // True where the default is the best method, and other values are kept for old links alone.
  bool method = false;
};

namespace settings {

// Orders a struct's declarations: a call with one line finds the declaration at or above it.
template <int kLine>
struct Line : Line<kLine - 1> {};
template <>
struct Line<0> {};

inline constexpr int kLastLine = 250;

// Calls visit(name, member, about) for each setting of `options`, where about() is a constant About.
template <int kLine = kLastLine>
void each(auto& options, auto&& visit) {
  if constexpr (requires { options.declare(Line<kLine>{}, options, visit); }) {
    options.declare(Line<kLine>{}, options, visit);
  }
}

}  // namespace settings
}  // namespace hearthcast

// NOLINTBEGIN(bugprone-macro-parentheses): a type and a name cannot stand in parentheses.
#define HEARTHCAST_SETTING(Type, name, value, ...)                                       \
  static void declare(::hearthcast::settings::Line<__LINE__>, auto& self, auto& visit) { \
    static_assert(__LINE__ <= ::hearthcast::settings::kLastLine, "Split this file.");    \
    ::hearthcast::settings::each<__LINE__ - 1>(self, visit);                             \
    visit(#name, self.name, [] { return ::hearthcast::About{__VA_ARGS__}; });            \
  }                                                                                      \
  Type name = value
// NOLINTEND(bugprone-macro-parentheses)

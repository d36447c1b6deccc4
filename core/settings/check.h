// Holds settings to the limits that they are declared with.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <type_traits>
#include <vector>

#include "core/settings/setting.h"

namespace hearthcast {
namespace settings {

template <typename T>
inline constexpr bool kIsVector = false;
template <typename T>
inline constexpr bool kIsVector<std::vector<T>> = true;
template <typename T>
inline constexpr bool kIsOptional = false;
template <typename T>
inline constexpr bool kIsOptional<std::optional<T>> = true;

// The part of an About that a running forecast needs, so that the other texts stay out of the module.
struct Limits {
  const char* label;
  double low, high;
  std::array<const char*, kMostChoices> words;
};

template <typename Declaration>
inline constexpr Limits kLimits = [] {  // NOLINT(bugprone-dynamic-static-initializers): it is constexpr.
  const About about = Declaration{}();
  Limits limits{about.label, about.low, about.high, {}};
  for (int i = 0; i < kMostChoices; ++i) limits.words[i] = about.choices[i].word;
  return limits;
}();

void check_number(const Limits& limits, double value, const std::string& where);

template <typename T>
void check_value(const Limits& limits, const T& value, const std::string& where) {
  if constexpr (kIsOptional<T>) {
    if (value) check_value(limits, *value, where);
  } else if constexpr (kIsVector<T>) {
    for (const auto& item : value) check_value(limits, item, where);
  } else if constexpr (std::is_arithmetic_v<T> && !std::is_same_v<T, bool>) {
    check_number(limits, value, where);
  }
}

}  // namespace settings

// Of this struct, not of those inside it. `where` follows the label in a refusal, as in " of fraction 2".
void check_settings(const auto& options, const std::string& where = "") {
  settings::each(options, [&](const char* /*name*/, const auto& value, auto about) {
    settings::check_value(settings::kLimits<decltype(about)>, value, where);
  });
}

}  // namespace hearthcast

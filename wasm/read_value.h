// Fills a core value from a JSON-like source, by its list in fields.h.
// A Source has: absent(), number(), boolean(), string(), numbers(), size(), item(index) and field(name).
#pragma once

#include <algorithm>
#include <limits>
#include <optional>
#include <string>
#include <type_traits>
#include <vector>

#include "wasm/fields.h"

namespace hearthcast {

template <typename T>
inline constexpr bool kIsVector = false;
template <typename T>
inline constexpr bool kIsVector<std::vector<T>> = true;
template <typename T>
inline constexpr bool kIsOptional = false;
template <typename T>
inline constexpr bool kIsOptional<std::optional<T>> = true;

// What is null or left out keeps the core's default.
template <typename Source, typename T>
void read_value(const Source& source, const char* name, T& value);

template <typename Source>
struct FieldReader {
  const Source& source;

  template <typename T>
  FieldReader& operator()(const char* name, T& member) {
    read_value(source.field(name), name, member);
    return *this;
  }
};

template <typename Source, typename T>
void read_value(const Source& source, const char* name, T& value) {
  if (source.absent()) return;
  if constexpr (std::is_same_v<T, bool>) {
    value = source.boolean();
  } else if constexpr (std::is_integral_v<T>) {
    check_between(name, source.number(), std::numeric_limits<T>::min(), std::numeric_limits<T>::max());
    value = static_cast<T>(source.number());
  } else if constexpr (std::is_same_v<T, double>) {
    value = source.number();
  } else if constexpr (std::is_same_v<T, std::string>) {
    value = source.string();
  } else if constexpr (std::is_same_v<T, std::vector<double>>) {
    value = source.numbers();
  } else if constexpr (std::is_enum_v<T>) {
    constexpr auto kNames = names(T{});
    const auto found = std::find(kNames.begin(), kNames.end(), source.string());
    if (found == kNames.end()) refuse("\"", source.string(), "\" is not a possible value of ", name, ".");
    value = static_cast<T>(found - kNames.begin());
  } else if constexpr (kIsOptional<T>) {
    value = typename T::value_type{};
    read_value(source, name, *value);
  } else if constexpr (kIsVector<T>) {
    value.resize(source.size());
    for (size_t i = 0; i < value.size(); ++i) read_value(source.item(i), name, value[i]);
  } else {
    fields(value, FieldReader<Source>{source});
  }
}

}  // namespace hearthcast

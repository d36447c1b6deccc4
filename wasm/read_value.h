// Fills a core value from a JSON-like source, by its settings and its list in fields.h.
// A Source has: absent(), kind(), number(), boolean(), string(), numbers(), size(), item(index), field(name)
// and keys().
#pragma once

#include <array>
#include <cmath>
#include <limits>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "core/settings/check.h"
#include "wasm/fields.h"

namespace hearthcast {

using settings::kIsOptional;
using settings::kIsVector;

enum class Kind { kBoolean, kNumber, kString, kList, kObject, kOther };

// A setting's name in JavaScript.
inline std::string camel_case(std::string_view name) {
  std::string key;
  for (size_t i = 0; i < name.size(); ++i) {
    key += name[i] == '_' ? static_cast<char>(name[++i] - 'a' + 'A') : name[i];
  }
  return key;
}

inline void require_kind(Kind found, Kind wanted, const char* name) {
  constexpr std::array kWanted{"true or false", "a number", "a text", "a list", "an object"};
  if (found != wanted) refuse("\"", name, "\" must be ", kWanted[static_cast<int>(wanted)], ".");
}

inline double whole_number(double value, const char* name, double low, double high) {
  check_between(name, value, low, high);
  if (value != std::floor(value)) refuse("\"", name, "\" is ", value, ", but must be a whole number.");
  return value;
}

inline int word_index(std::span<const char* const> words, const std::string& word, const char* name) {
  for (int i = 0; i < size_of(words); ++i) {
    if (words[i] != nullptr && word == words[i]) return i;
  }
  refuse("\"", word, "\" is not a possible value of ", name, ".");
}

// What is null or left out keeps the core's default. `words` are those of a setting that is an enum.
template <typename Source, typename T>
void read_value(const Source& source, const char* name, T& value, std::span<const char* const> words = {});

template <typename Source>
class FieldReader {
 public:
  FieldReader(const Source& source, const char* name) : source_(source), name_(name) {
    require_kind(source.kind(), Kind::kObject, name);
  }

  template <typename T>
  FieldReader& operator()(const char* key, T& member) {
    known_.emplace_back(key);
    if constexpr (!std::is_same_v<T, const PassedOver>) read_value(source_.field(key), key, member);
    return *this;
  }

  template <typename T>
  void setting(const char* name, T& member, const settings::Limits& limits) {
    const char* key = known_.emplace_back(camel_case(name)).c_str();
    read_value(source_.field(key), key, member, limits.words);
  }

  void refuse_other_keys() const {
    for (const std::string& key : source_.keys()) {
      if (index_of(known_, key) >= 0) continue;
      std::string listed;
      for (const std::string& one : known_) listed += (listed.empty() ? "" : ", ") + one;
      refuse("\"", name_, "\" has the unknown key \"", key, "\". Its keys are ", listed, ".");
    }
  }

 private:
  const Source& source_;
  const char* name_;
  std::vector<std::string> known_;
};

template <typename Source, typename T>
void read_value(const Source& source, const char* name, T& value, std::span<const char* const> words) {
  if (source.absent()) return;
  if constexpr (std::is_same_v<T, bool>) {
    require_kind(source.kind(), Kind::kBoolean, name);
    value = source.boolean();
  } else if constexpr (std::is_arithmetic_v<T>) {
    require_kind(source.kind(), Kind::kNumber, name);
    using Range = std::numeric_limits<T>;
    value = static_cast<T>(Range::is_integer ? whole_number(source.number(), name, Range::min(), Range::max())
                                             : source.number());
  } else if constexpr (std::is_same_v<T, std::string>) {
    require_kind(source.kind(), Kind::kString, name);
    value = source.string();
  } else if constexpr (std::is_enum_v<T>) {
    require_kind(source.kind(), Kind::kString, name);
    if constexpr (requires { names(value); }) {
      value = static_cast<T>(word_index(names(value), source.string(), name));
    } else {
      value = static_cast<T>(word_index(words, source.string(), name));
    }
  } else if constexpr (kIsOptional<T>) {
    value = typename T::value_type{};
    read_value(source, name, *value, words);
  } else if constexpr (std::is_same_v<T, std::vector<double>>) {
    require_kind(source.kind(), Kind::kList, name);
    value = source.numbers();
  } else if constexpr (kIsVector<T>) {
    require_kind(source.kind(), Kind::kList, name);
    value.resize(source.size());
    for (size_t i = 0; i < value.size(); ++i) read_value(source.item(i), name, value[i], words);
  } else {
    FieldReader<Source> reader(source, name);
    if constexpr (requires { fields(value, reader); }) fields(value, reader);
    settings::each(value, [&](const char* setting, auto& member, auto about) {
      reader.setting(setting, member, settings::kLimits<decltype(about)>);
    });
    if constexpr (!kTakesOtherKeys<T>) reader.refuse_other_keys();
  }
}

}  // namespace hearthcast

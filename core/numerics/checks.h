// Shared argument checks. Each is written so that NaN fails it.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <functional>
#include <initializer_list>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <variant>
#include <vector>

namespace hearthcast {

// Input that the core will not use. The message names the cause and the place, and is fit to show.
class Refusal : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// A word or a number in a message. It refers to its text, and lives only as long as the call.
class TextPart {
 public:
  template <typename Part>
  [[gnu::always_inline]] explicit TextPart(const Part& part) : value_(plain(part)) {}

  void append_to(std::string& joined) const;

 private:
  template <typename Part>
  [[gnu::always_inline]] static auto plain(const Part& part) {
    if constexpr (std::is_integral_v<Part>) {
      return static_cast<int64_t>(part);
    } else if constexpr (std::is_floating_point_v<Part>) {
      return static_cast<double>(part);
    } else if constexpr (std::is_convertible_v<const Part&, const char*>) {
      return static_cast<const char*>(part);
    } else {
      return std::string_view(part);
    }
  }

  std::variant<const char*, std::string_view, int64_t, double> value_;
};

// One function serves all messages. Streams, or a function for each, would swell the WebAssembly file.
std::string join_parts(std::initializer_list<TextPart> parts);
[[noreturn]] void refuse_with(std::initializer_list<TextPart> parts);

// Joins words and numbers.
template <typename... Parts>
[[gnu::always_inline]] inline std::string text(const Parts&... parts) {
  return join_parts({TextPart(parts)...});
}

template <typename Part>
std::string part_text(const Part& part) {
  return text(part);
}

template <typename... Parts>
[[noreturn, gnu::always_inline]] inline void refuse(const Parts&... parts) {
  refuse_with({TextPart(parts)...});
}

void check_between(std::string_view name, double value, double low, double high);

template <typename Container>
int size_of(const Container& container) {
  return static_cast<int>(container.size());
}

inline bool ascends(const std::vector<int>& values) {
  return std::adjacent_find(values.begin(), values.end(), std::greater_equal<>()) == values.end();
}

}  // namespace hearthcast

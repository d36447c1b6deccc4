// Shared argument checks. Each is written so that NaN fails it.
#pragma once

#include <algorithm>
#include <array>
#include <cstdio>
#include <functional>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <vector>

namespace hearthcast {

// Input that the core will not use. The message names the cause and the place, and is fit to show.
class Refusal : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

template <typename Part>
std::string part_text(const Part& part) {
  if constexpr (std::is_integral_v<Part>) {
    return std::to_string(part);
  } else if constexpr (std::is_floating_point_v<Part>) {
    std::array<char, 32> digits{};
    std::snprintf(digits.data(), digits.size(), "%.9g", static_cast<double>(part));
    return digits.data();
  } else {
    return std::string(part);
  }
}

// Joins words and numbers. Streams are avoided because they double the size of the WebAssembly file.
template <typename... Parts>
std::string text(const Parts&... parts) {
  std::string joined;
  ((joined += part_text(parts)), ...);
  return joined;
}

template <typename... Parts>
[[noreturn]] void refuse(const Parts&... parts) {
  throw Refusal(text(parts...));
}

inline void check_between(const std::string& name, double value, double low, double high) {
  if (!(value >= low && value <= high)) {
    refuse(name, " is ", value, ", but must be between ", low, " and ", high, ".");
  }
}

template <typename Container>
int size_of(const Container& container) {
  return static_cast<int>(container.size());
}

inline bool ascends(const std::vector<int>& values) {
  return std::adjacent_find(values.begin(), values.end(), std::greater_equal<>()) == values.end();
}

}  // namespace hearthcast

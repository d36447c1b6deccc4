#include "core/numerics/checks.h"

#include <cstdio>

namespace hearthcast {

void TextPart::append_to(std::string& joined) const {
  if (const auto* literal = std::get_if<const char*>(&value_)) joined += *literal;
  if (const auto* words = std::get_if<std::string_view>(&value_)) joined += *words;
  if (const auto* whole = std::get_if<int64_t>(&value_)) joined += std::to_string(*whole);
  if (const auto* number = std::get_if<double>(&value_)) {
    std::array<char, 32> digits{};
    std::snprintf(digits.data(), digits.size(), "%.9g", *number);
    joined += digits.data();
  }
}

std::string join_parts(std::initializer_list<TextPart> parts) {
  std::string joined;
  for (const TextPart& part : parts) part.append_to(joined);
  return joined;
}

void refuse_with(std::initializer_list<TextPart> parts) { throw Refusal(join_parts(parts)); }

void check_between(std::string_view name, double value, double low, double high) {
  if (!(value >= low && value <= high)) {
    refuse(name, " is ", value, ", but must be between ", low, " and ", high, ".");
  }
}

}  // namespace hearthcast

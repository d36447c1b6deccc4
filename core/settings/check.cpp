#include "core/settings/check.h"

#include "core/numerics/checks.h"

namespace hearthcast::settings {

void check_number(const Limits& limits, double value, const std::string& where) {
  std::string name = limits.label + where;
  if (name[0] >= 'A' && name[0] <= 'Z') name[0] += 'a' - 'A';
  name.insert(0, "The ");
  check_between(name, value, limits.low, limits.high);
  std::string listed;
  for (const char* word : limits.words) {
    if (word == nullptr) break;
    if (text(value) == word) return;
    listed += text(listed.empty() ? "" : " or ", word);
  }
  if (!listed.empty()) refuse(name, " is ", value, ", but must be ", listed, ".");
}

}  // namespace hearthcast::settings

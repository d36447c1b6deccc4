#include "core/settings/check.h"

#include "core/numerics/checks.h"

namespace hearthcast::settings {

void check_number(const Limits& limits, double value, const std::string& where) {
  const std::string name = text("The setting \"", limits.label, "\"", where);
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

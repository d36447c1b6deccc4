// The share models, with all that the page and the command know of them.
#pragma once

#include <vector>

#include "core/shares/share_model.h"

namespace hearthcast {

struct ShareModelEntry {
  const char* id = "";
  ShareModel fit = nullptr;
  // A short name, and perhaps a colon and a few words.
  const char* name = "";
  // As a choice of errors. Empty for a model that gives a point path alone.
  const char* errors_name = "";
  bool student_t = false;  // The default for its errors.
  // For the page's model fit: one equation a line, where ξ(x, t) is the logit at age x in year t.
  const char* equation = "";
  const char* explanation = "";
};

// In the order that the page offers them.
std::vector<ShareModelEntry> share_models();

}  // namespace hearthcast

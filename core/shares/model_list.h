// The share models, with all that the page and the command know of them.
#pragma once

#include <memory>
#include <vector>

#include "core/shares/divided_fit.h"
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
  // Only for a model whose fit is worth dividing between workers. The input's data must outlive the result.
  std::unique_ptr<DividedFit> (*begin)(const ModelInput& input) = nullptr;
};

// In the order that the page offers them.
std::vector<ShareModelEntry> share_models();

// Refuses an unknown id.
ShareModelEntry share_model_entry(const std::string& id);

}  // namespace hearthcast

#include "core/shares/model_list.h"

// Declares and calls the function that a model's own file defines.
#define MODEL(entry)                                                         \
  [] {                                                                       \
    extern ShareModelEntry entry(); /* NOLINT(bugprone-macro-parentheses) */ \
    return entry();                                                          \
  }()

namespace hearthcast {

// A new model is one file in models/ and one line here.
std::vector<ShareModelEntry> share_models() {
  return {
      MODEL(cohort_model),         //
      MODEL(constant_model),       //
      MODEL(rwd_model),            //
      MODEL(lee_carter_model),     //
      MODEL(product_ratio_model),  //
      MODEL(brass_model),          //
      MODEL(multistate_model),     //
      MODEL(supplied_model),       //
      MODEL(pooled_model),         //
  };
}

ShareModelEntry share_model_entry(const std::string& id) {
  for (const ShareModelEntry& entry : share_models()) {
    if (entry.id == id) return entry;
  }
  refuse("There is no share model \"", id, "\".");
}

ShareModel find_share_model(const std::string& id) { return share_model_entry(id).fit; }

}  // namespace hearthcast

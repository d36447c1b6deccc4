// The list of share models. A new model is one file in models/ and one line here.
#include <array>
#include <string_view>

#include "core/multistate/multistate.h"
#include "core/shares/cohort/cohort.h"
#include "core/shares/models/models.h"

namespace hearthcast {
namespace {

struct Entry {
  std::string_view id;
  ShareModel fit;
};

constexpr std::array kModels{
    Entry{"constant", by_fraction<fit_constant>},
    Entry{"rwd", by_fraction<fit_rwd>},
    Entry{"lee-carter", by_fraction<fit_lee_carter>},
    Entry{"product-ratio", by_fraction<fit_product_ratio>},
    Entry{"brass", fit_brass},
    Entry{"cohort", fit_cohort},
    Entry{"supplied", fit_supplied},
    Entry{"multistate",
          [](const ModelInput& input) { return fit_multistate(input, input.model.multistate); }},
};

}  // namespace

ShareModel find_share_model(const std::string& id) {
  for (const Entry& entry : kModels) {
    if (entry.id == id) return entry.fit;
  }
  refuse("There is no share model \"", id, "\".");
}

}  // namespace hearthcast

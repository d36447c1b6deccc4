#pragma once

#include "core/shares/share_model.h"

namespace hearthcast {

// Cohorts carry their differences from earlier cohorts up the ages, and the errors are scaled by the
// model's own record on the fitting years. It takes any number of years: see docs/cohort-model.md.
std::vector<FractionFit> fit_cohort(const ModelInput& input);

}  // namespace hearthcast

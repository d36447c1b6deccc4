// Households per person change more steadily than the positions that make them, because people who do not
// live in one way live in another. Fractions that are forecast one by one miss this, and their errors add
// up in the number living alone. So the total is forecast directly, and the fractions are made to agree.
#pragma once

#include <vector>

#include "core/shares/cohort/cohort_trend.h"
#include "core/shares/share_model.h"

namespace hearthcast {

// By [year][cell].
struct Headship {
  explicit Headship(const ShareData& data);

  Grid persons;
  Grid rates;  // Households per person; NaN where there is nobody.
};

// Shifts the logits so that the households that the latest population would form follow their own damped
// trend. Does nothing where the positions make no households. Returns the first year ahead in which the
// shift is at its cap and the trend is not met, or 0.
int reconcile_households(const ShareData& data, const Headship& headship, const History& history,
                         std::vector<CohortPath>& paths);

}  // namespace hearthcast

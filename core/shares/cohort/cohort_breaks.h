// Steps that come from a change of method, not of people.
#pragma once

#include <vector>

#include "core/shares/cohort/cohort_constants.h"
#include "core/shares/share_model.h"

namespace hearthcast {

struct FoundBreak {
  int year = 0;      // The first of the new method.
  double ratio = 0;  // Of how far its step strays from those around it, to how far the table's steps do.
  double moved = 0;  // The part of the people whom it puts in another position, beyond those steps.
};

// Ascending, among the steps that are not breaks already. A step into one of the years `real` is none.
std::vector<FoundBreak> find_breaks(const ShareData& data, const std::vector<int>& real,
                                    const CohortConstants& constants);

// By cell: the variance a year of a logit that is rebased as often, and by as much, as it has been.
std::vector<double> rebasing_variances(const FractionSeries& series, const CohortConstants& constants);

}  // namespace hearthcast

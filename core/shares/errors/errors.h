// Error models that are not the by-product of a point model. In what they return, the point path is
// the held jump-off.
#pragma once

#include "core/shares/share_model.h"

namespace hearthcast {

// A random walk and a drift error of the sizes in each fraction's options, such as a paper's.
FractionFit fit_given_errors(const ModelInput& input, int fraction);

// A random walk whose variance comes from an old forecast's errors against the jump-off year.
std::vector<FractionFit> fit_past_forecast_errors(const ModelInput& input, const ErrorOptions& errors);

// Errors that were fitted on `donor`, moved to the cells of `series` by sex and age.
std::vector<ErrorTerm> borrow_errors(std::vector<ErrorTerm> terms, const FractionSeries& donor,
                                     const FractionSeries& series);

}  // namespace hearthcast

#pragma once

#include <memory>

#include "core/shares/divided_fit.h"
#include "core/shares/share_model.h"

namespace hearthcast {

// The point path of `input.model` with the errors that `errors` asks for. Estimates of an error model that
// is not the point model are named "errors.<parameter>". Degrees of freedom are zero for normal errors.
// `begun` is from begin_fit() on the same arguments.
std::vector<FractionFit> fit_shares(const ModelInput& input, const ErrorOptions& errors,
                                    DividedFit* begun = nullptr);

// Null where there is nothing to divide.
std::unique_ptr<DividedFit> begin_fit(const ModelInput& input, const ErrorOptions& errors);

}  // namespace hearthcast

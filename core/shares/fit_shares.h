#pragma once

#include "core/shares/share_model.h"

namespace hearthcast {

// The point path of `input.model` with the errors that `errors` asks for. Estimates of an error model that
// is not the point model are named "errors.<parameter>". Degrees of freedom are zero for normal errors.
std::vector<FractionFit> fit_shares(const ModelInput& input, const ErrorOptions& errors);

}  // namespace hearthcast

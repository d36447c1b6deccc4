#pragma once

#include "core/shares/share_model.h"

namespace hearthcast {

FractionFit fit_constant(const ModelInput& input, int fraction);
FractionFit fit_rwd(const ModelInput& input, int fraction);
FractionFit fit_lee_carter(const ModelInput& input, int fraction);
FractionFit fit_product_ratio(const ModelInput& input, int fraction);
std::vector<FractionFit> fit_brass(const ModelInput& input);
std::vector<FractionFit> fit_supplied(const ModelInput& input);

}  // namespace hearthcast

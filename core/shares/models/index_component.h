// One Lee-Carter fit with its forecast, and what it adds to a fraction. `lee-carter` has one such
// component for each sex; `product-ratio` has the product and the ratio.
#pragma once

#include <array>
#include <string>

#include "core/shares/models/rank_one.h"
#include "core/shares/models/time_index.h"
#include "core/shares/share_model.h"

namespace hearthcast {

struct ComponentSpec {
  std::string group;
  // The component is the sum over the sexes of `weights` * logit, and enters each sex times `signs`.
  std::array<double, kSexes> weights;
  std::array<double, kSexes> signs;
  FractionOptions options;
  bool drifts = true;
};

struct IndexComponent {
  IndexForecast forecast;
  // Innovation, drift and fit error (eq. 22 of Keilman and van Duin 2014), then any error in b(x).
  std::vector<ErrorTerm> errors;
};

// Fits the component and adds its change to the point path of `fit`, with its residuals, estimates,
// curves and notices. As in the papers, all ages from the first modelled one enter the decomposition,
// also those where a position never occurs. The errors are returned, for the model to combine.
IndexComponent add_index_component(FractionFit& fit, const ModelInput& input, int fraction,
                                   const ComponentSpec& spec);

}  // namespace hearthcast

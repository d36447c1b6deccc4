// The scales of the errors. They are our own: those of the UPE project are not at hand.
#pragma once

#include "core/population/projection.h"

namespace hearthcast {

// Gives total fertility, life expectancy and net migration the published widths at each lead time. The
// lasting share of migration's error, which the bounds leave open, gives the total population its
// published relative width after kCalibrationYears. No simulation is involved.
ErrorScales scales_from_bounds(const Projection& projection, const PopulationRates& rates);

// Fixed scales that give the Danish population a coefficient of variation of about 1.0, 2.8 and 5.3%
// after 10, 20 and 30 years, as in Keilman's slides. Migration's scale is in proportion to the population.
ErrorScales danish_scales(const Projection& projection);

}  // namespace hearthcast

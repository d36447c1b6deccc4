#pragma once

#include <vector>

#include "core/data/table.h"
#include "core/population/point_rates.h"

namespace hearthcast {

// The table's last year by sex and single age, on the ages of `rates`. Every group of the table keeps its
// total. A lower open group is spread out, and ages below the table's first are estimated.
std::vector<double> jump_off_population(const Table& table, const PointRates& rates);

}  // namespace hearthcast

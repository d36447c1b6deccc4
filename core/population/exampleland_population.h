#pragma once

#include "core/data/table.h"
#include "core/population/rates.h"

namespace hearthcast::exampleland {

// The synthetic country's rates as its statisticians would forecast them in the table's last year:
// fertility and migration at the mean of the last ten years, and mortality falling as in the last twenty.
// They use nothing of the true future.
PopulationRates population_rates(const Table& table);

}  // namespace hearthcast::exampleland

// How the total population of one future year answers to small errors in each year before it.
#pragma once

#include <array>
#include <vector>

#include "core/numerics/grid.h"
#include "core/population/projection.h"

namespace hearthcast {

struct Sensitivity {
  double population = 0;  // The point forecast.
  // [year][band]: persons for each unit of error in the log rates of that year and band.
  Grid fertility;
  std::array<Grid, kSexes> mortality;
  Grid migration;  // [year][1]: persons for each net migrant.
};

// Exact derivatives, from one pass forward and one backward (the adjoint method).
Sensitivity sensitivity_of_total(const Projection& projection, int years_ahead);

}  // namespace hearthcast

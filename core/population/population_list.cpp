// The list of population forecasts.
#include "core/population/population_model.h"

namespace hearthcast {

std::unique_ptr<PopulationModel> make_population(const PopulationInput& input) {
  if (input.options.id == "trend") return make_trend_population(input);
  if (input.options.id == "constant") return make_constant_population(input);
  refuse("There is no population forecast \"", input.options.id, "\".");
}

}  // namespace hearthcast

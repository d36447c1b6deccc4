// The list of population forecasts.
#include "core/population/population_model.h"

namespace hearthcast {

std::unique_ptr<PopulationModel> make_population(const PopulationInput& input) {
  if (input.options.id == "trend") return make_trend_population(input);
  if (input.options.id == "constant") return make_constant_population(input);
  if (input.options.id == "cohort-component") return make_cohort_component(input);
  if (input.options.id == "exampleland") return make_exampleland_population(input);
  if (input.options.id == "official") return make_official_population(input);
  if (input.options.id == "paths") return make_own_paths(input);
  refuse("There is no population forecast \"", input.options.id, "\".");
}

}  // namespace hearthcast

// Where each struct of settings stands in a scenario, and which panel of the page shows it.
#pragma once

#include "core/simulation/request.h"

namespace hearthcast {

void setting_groups(auto&& group) {
  group("", "trend", Request{});
  group("model", "trend", ModelOptions{});
  group("fractions", "trend", FractionOptions{});
  group("errors", "uncertainty", ErrorOptions{});
  group("model.multistate", "multistate", MultistateOptions{});
  group("population.shifts", "population", Shifts{});
  group("population.uncertainty", "population", Uncertainty{});
  group("population", "population", PopulationOptions{});
  group("households", "households", HouseholdOptions{});
}

}  // namespace hearthcast

// What a request can ask of the population forecast.
#pragma once

#include <string>
#include <vector>

#include "core/data/table.h"
#include "core/population/rates.h"

namespace hearthcast {

// What the scales of the errors are fitted to: the bounds that come with the rates, or the coefficients
// of variation of the Danish population in Keilman's slides.
enum class Calibration { kUn, kDanish };

// Added to the point forecast, growing in a straight line to their full size over `years`.
struct Shifts {
  double total_fertility = 0;  // Children per woman.
  double life_expectancy = 0;  // Years, for both sexes.
  double net_migration = 0;    // Persons a year.
  int years = 10;
};

// Multiplies the errors of each source. Zero switches a source off.
struct Uncertainty {
  double fertility = 1;
  double mortality = 1;
  double migration = 1;
};

// Each forecast reads the options that apply to it.
struct PopulationOptions {
  // trend, constant, cohort-component, exampleland, official or paths.
  std::string id = "trend";
  PopulationRates rates;
  Calibration calibration = Calibration::kUn;
  Shifts shifts;
  Uncertainty uncertainty;
  // Persons in future years, in any positions: one table for `official`, one a path for `paths`.
  std::vector<Table> paths;
};

}  // namespace hearthcast

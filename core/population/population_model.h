// The interface of every stochastic population forecast.
#pragma once

#include <memory>
#include <span>
#include <string>
#include <vector>

#include "core/data/table.h"
#include "core/numerics/random.h"

namespace hearthcast {

struct PopulationOptions {
  std::string id = "trend";
};

// Holds four paths at a time and walks them forward a year at a time.
class PopulationModel {
 public:
  virtual ~PopulationModel() = default;

  // Puts the block's paths at the jump-off. Without `random`, every path is the point forecast.
  virtual void start(PathBlock block, bool random) = 0;
  virtual void advance() = 0;

  // Persons by sex and single age from 0. The last age is open, and no lower than the table's open age.
  virtual std::span<const Floats> persons() const = 0;

  std::vector<std::string> notices;
};

struct PopulationInput {
  // The fitting years, at the finest ages that the table has. Its last year is the jump-off.
  const Table& table;
  const PopulationOptions& options;
  int horizon = 0;
};

// Refuses an unknown id.
std::unique_ptr<PopulationModel> make_population(const PopulationInput& input);

// Cohort change ratios and a child-woman ratio, with errors from the table's own history.
std::unique_ptr<PopulationModel> make_trend_population(const PopulationInput& input);
// The jump-off population in every year, which leaves the effect of the shares alone.
std::unique_ptr<PopulationModel> make_constant_population(const PopulationInput& input);

}  // namespace hearthcast

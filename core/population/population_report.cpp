#include "core/population/population_report.h"

#include <algorithm>

namespace hearthcast {

PopulationReport report_population(const PopulationInput& input, int paths, uint32_t seed) {
  check_table(input.table, "The table");
  check_between("The number of years ahead", input.horizon, 1, kLongestHorizon);
  check_between("The number of paths", paths, 0, 1e5);
  const std::unique_ptr<PopulationModel> model = make_population(input);
  const int columns = std::max(1, paths);
  PopulationReport report;
  report.notices = model->notices;
  report.population = Grid(input.horizon + 1, columns);
  for (int first = 0; first < columns; first += kLanes) {
    const int used = std::min(kLanes, columns - first);
    model->start({seed, first}, paths > 0);
    for (int ahead = 0; ahead <= input.horizon; ++ahead) {
      if (ahead > 0) model->advance();
      for (const Floats persons : model->persons()) {
        for (int lane = 0; lane < used; ++lane) report.population(ahead, first + lane) += persons[lane];
      }
      const std::optional<Indicators> indicators = model->indicators();
      if (!indicators) continue;
      const auto keep = [&](Grid& grid, Floats values) {
        if (grid.rows == 0) grid = Grid(input.horizon, columns);
        for (int lane = 0; lane < used; ++lane) grid(ahead - 1, first + lane) = values[lane];
      };
      keep(report.total_fertility, indicators->total_fertility);
      keep(report.male_life_expectancy, indicators->life_expectancy[kMale]);
      keep(report.female_life_expectancy, indicators->life_expectancy[kFemale]);
      keep(report.births, indicators->births);
      keep(report.deaths, indicators->deaths);
      keep(report.net_migration, indicators->net_migration);
    }
  }
  return report;
}

}  // namespace hearthcast

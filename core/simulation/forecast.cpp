// Walking the paths.
#include "core/simulation/forecast.h"

#include <algorithm>
#include <cstring>

namespace hearthcast {

void Forecast::simulate(const SeriesSet& series, int first_path, int count, const Sources& sources,
                        std::span<float> values, const Scaling& scaling) {
  const bool scaled = !scaling.groups.empty();
  if (scaled) scaling.check(size_of(table_.positions), horizon_, count);
  const std::span<const Floats> population = kernel_.population();
  const std::span<const Floats> shares = kernel_.shares();
  std::vector<Floats> of_year(series.size());
  std::vector<Floats> scratch;
  for (int offset = 0; offset < count; offset += kLanes) {
    const int used = std::min(kLanes, count - offset);
    kernel_.start({seed_, first_path + offset}, sources);
    for (int year = 0; year < horizon_; ++year) {
      kernel_.advance();
      if (scaled) {
        scaling.apply(horizon_, count, year, offset, kernel_.population_to_change(),
                      kernel_.shares_to_change());
      }
      series.evaluate<Floats>(population, shares, scratch, of_year, year + 1);
      for (size_t s = 0; s < of_year.size(); ++s) {
        float* target = &values[(s * horizon_ + year) * count + offset];
        if (used == kLanes) {
          std::memcpy(target, &of_year[s], sizeof(Floats));
        } else {
          for (int lane = 0; lane < used; ++lane) target[lane] = of_year[s][lane];
        }
      }
    }
  }
}

}  // namespace hearthcast

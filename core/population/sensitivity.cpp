#include "core/population/sensitivity.h"

#include <algorithm>

#include "core/numerics/statistics.h"

namespace hearthcast {
namespace {

struct YearFlows {
  std::vector<double> exposed;  // Those who would be in each cell at the year's end, if none died.
  std::vector<double> births;   // By mother's age.
};

YearFlows advance(std::vector<double>& persons, const PointRates& rates) {
  const int ages = rates.ages();
  const std::vector<double> before = persons;
  YearFlows flows{std::vector<double>(persons.size()), std::vector<double>(ages)};
  const auto arrive = [&](int cell) {
    persons[cell] = std::max(0.0, flows.exposed[cell] * rates.survival[cell] + rates.migrants[cell]);
  };
  for (int cell = 0; cell < kSexes * ages; ++cell)
    flows.exposed[cell % ages + 1 < ages ? cell + 1 : cell] += before[cell];
  for (int cell = 0; cell < kSexes * ages; ++cell) arrive(cell);
  for (int age = 0; age < ages; ++age)
    flows.births[age] = rates.fertility[age] * (before[ages + age] + persons[ages + age]) / 2;
  flows.exposed[0] = sum(flows.births) * rates.share_of_boys;
  flows.exposed[ages] = sum(flows.births) * (1 - rates.share_of_boys);
  for (const int cell : {0, ages}) arrive(cell);
  return flows;
}

}  // namespace

Sensitivity sensitivity_of_total(const Projection& projection, int years_ahead) {
  const int ages = projection.ages();
  std::vector<double> persons = projection.jump_off;
  std::vector<YearFlows> flows;
  flows.reserve(years_ahead);
  for (int year = 0; year < years_ahead; ++year) flows.push_back(advance(persons, projection.years[year]));
  const Grid zero(years_ahead, band_count(ages));
  Sensitivity result{sum(persons), zero, {zero, zero}, Grid(years_ahead, 1)};

  // What one more person at the end of the year adds to the final total, descendants included.
  std::vector<double> worth(kSexes * ages, 1.0);
  for (int year = years_ahead - 1; year >= 0; --year) {
    const PointRates& rates = projection.years[year];
    const double of_birth = rates.share_of_boys * rates.survival[0] * worth[0] +
                            (1 - rates.share_of_boys) * rates.survival[ages] * worth[ages];
    std::vector<double> earlier(worth.size());
    for (int age = 0; age < ages; ++age) {
      result.fertility(year, age / kBandWidth) += flows[year].births[age] * of_birth;
      earlier[ages + age] = rates.fertility[age] * of_birth / 2;
      worth[ages + age] += earlier[ages + age];
    }
    for (int cell = 0; cell < kSexes * ages; ++cell) {
      const double survival = rates.survival[cell];
      // Survival is (1 - m/2) / (1 + m/2), whose derivative by log m is -(1 - survival^2) / 2.
      result.mortality[cell / ages](year, cell % ages / kBandWidth) -=
          flows[year].exposed[cell] * (1 - survival * survival) / 2 * worth[cell];
      result.migration(year, 0) += projection.migrant_profile[cell] * worth[cell];
      const int next = cell % ages + 1 < ages ? cell + 1 : cell;
      earlier[cell] += rates.survival[next] * worth[next];
    }
    worth = earlier;
  }
  return result;
}

}  // namespace hearthcast

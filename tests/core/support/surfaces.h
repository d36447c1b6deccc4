// Synthetic tables whose true course is known, for the cohort model, coherence and back-tests.
#pragma once

#include <cmath>
#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "tests/core/support/requests.h"

namespace hearthcast::tests {

using LogitSurface = std::function<double(int year, double age)>;

// Positions IN and OUT, alike for both sexes, with the given logit of IN at the middle of each age group.
inline Table two_positions(std::vector<int> years, int age_width, const LogitSurface& logit,
                           double persons = 1e10) {
  Table table = zero_table(std::move(years), sequence(0, 95, age_width), {"IN", "OUT"});
  for (int year = 0; year < size_of(table.years); ++year) {
    for (int cell = 0; cell < table.cell_count(); ++cell) {
      const double age = table.ages[cell % table.age_count()] + (age_width - 1) / 2.0;
      table.at(year, cell, 0) = persons / (1 + std::exp(-logit(table.years[year], age)));
      table.at(year, cell, 1) = persons - table.at(year, cell, 0);
    }
  }
  return table;
}

// On a population that does not change.
inline Request steady_request(const Table& table, const Classification& positions, const std::string& model,
                              int horizon) {
  Request request = request_for(table, positions, model, horizon);
  request.age_width = typical_age_width(table.ages);
  request.population.id = "constant";
  return request;
}

inline Request two_position_request(const Table& table, int horizon, const std::string& model = "cohort") {
  return steady_request(table, {{"IN"}, {"OUT"}}, model, horizon);
}

inline Request steady_exampleland(const std::string& model, int horizon) {
  Request request = exampleland_request(model, horizon);
  request.age_width = 5;
  request.population.id = "constant";
  return request;
}

inline std::vector<FractionFit> fits_of(const Request& request) {
  return fit_request(request, share_data(request, classified_table(request)));
}

}  // namespace hearthcast::tests

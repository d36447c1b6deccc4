// Synthetic tables whose true course is known, for the cohort model, coherence and back-tests.
#pragma once

#include <cmath>
#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "core/data/exampleland.h"
#include "core/simulation/forecast.h"

namespace hearthcast::synthetic {

inline std::vector<int> sequence(int first, int last, int step = 1) {
  std::vector<int> values;
  for (int value = first; value <= last; value += step) values.push_back(value);
  return values;
}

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

inline Request request_for(Table table, Classification positions, const std::string& model, int horizon) {
  Request request;
  request.age_width = typical_age_width(table.ages);
  request.fit_from = table.years.front();
  request.fit_to = table.years.back();
  request.to = request.fit_to + horizon;
  request.table = std::move(table);
  request.tree = default_tree(positions, false);
  request.positions = std::move(positions);
  request.fractions.resize(request.tree.size());
  request.model.id = model;
  request.population.id = "constant";
  return request;
}

inline Request two_position_request(Table table, int horizon, const std::string& model = "cohort") {
  return request_for(std::move(table), {{"IN"}, {"OUT"}}, model, horizon);
}

inline Request exampleland_request(const std::string& model, int horizon) {
  static const Table table = exampleland::generate();
  Request request = request_for(table,
                                {{"CHLD", {}, Role::kChild},
                                 {"SIN0", {}, Role::kOther, "one_person", 1},
                                 {"COH0", {}, Role::kPartner, "cohabiting", 0.5},
                                 {"COH+", {}, Role::kPartner, "cohabiting", 0.5},
                                 {"MAR0", {}, Role::kPartner, "married", 0.5},
                                 {"MAR+", {}, Role::kPartner, "married", 0.5},
                                 {"SIN+", {}, Role::kOther, "lone_parent", 1},
                                 {"OTHR", {}, Role::kOther, "other", 0.2},
                                 {"INST", {}, Role::kInstitution}},
                                model, horizon);
  request.age_width = 5;
  return request;
}

inline std::vector<FractionFit> fits_of(const Request& request) {
  return fit_request(request, share_data(request, classified_table(request)));
}

}  // namespace hearthcast::synthetic

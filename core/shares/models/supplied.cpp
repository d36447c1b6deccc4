// A point path that comes from outside, such as an official forecast. Keilman and van Duin (2014)
// recommend this: expected shares from a model that knows cohorts, errors from the time series.
#include <algorithm>
#include <cmath>

#include "core/numerics/statistics.h"
#include "core/shares/models/models.h"

namespace hearthcast {

Table conform(const ShareData& data, const Table& table, const std::string& name) {
  check_table(table, name);
  const Table classified = classify(table, data.classification, name);
  for (const Position& position : data.classification) {
    const auto present = [&](const std::string& id) { return index_of(table.positions, id) >= 0; };
    if (!present(position.id) && std::none_of(position.from.begin(), position.from.end(), present)) {
      refuse(name, " lacks the position ", position.id, ".");
    }
  }
  return regroup_ages(classified, data.table.ages, name);
}

std::vector<Grid> table_logits(const ShareData& data, const Table& table) {
  Table scaled = table;
  const int jump_off = size_of(data.table.years) - 1;
  for (int year = 0; year < size_of(table.years); ++year) {
    for (int cell = 0; cell < table.cell_count(); ++cell) {
      const double total = table.population(year, cell);
      if (total == 0) continue;
      const double factor = std::max(1.0, data.table.population(jump_off, cell)) / total;
      for (int p = 0; p < size_of(table.positions); ++p) scaled.at(year, cell, p) *= factor;
    }
  }
  std::vector<Grid> all;
  for (FractionSeries& series : observe_fractions(scaled, data.tree, data.min_age, {})) {
    for (size_t i = 0; i < series.logits.values.size(); ++i) {
      if (series.of.values[i] + series.against.values[i] == 0) series.logits.values[i] = kNone;
    }
    all.push_back(std::move(series.logits));
  }
  return all;
}

std::vector<FractionFit> follow_table(const ShareData& data, const Table& future, int horizon,
                                      const std::string& name) {
  const int jump_off = data.table.years.back();
  if (future.years.back() < jump_off + horizon) {
    refuse(name, " ends in ", future.years.back(), ", but the forecast runs to ", jump_off + horizon,
           ". Shorten the forecast or extend the table.");
  }
  const std::vector<Grid> logits = table_logits(data, future);
  std::vector<FractionFit> fits;
  for (int f = 0; f < size_of(data.fractions); ++f) {
    FractionFit fit = held_fit(data.fractions[f], horizon);
    for (int cell = 0; cell < future.cell_count(); ++cell) {
      std::vector<int> years{jump_off};
      std::vector<double> values{fit.point(0, cell)};
      for (int year = 0; year < size_of(future.years); ++year) {
        if (future.years[year] <= jump_off || std::isnan(logits[f](year, cell))) continue;
        years.push_back(future.years[year]);
        values.push_back(logits[f](year, cell));
      }
      for (int h = 1; h <= horizon; ++h) fit.point(h, cell) = interpolate(years, values, jump_off + h);
    }
    fits.push_back(std::move(fit));
  }
  return fits;
}

std::vector<FractionFit> fit_supplied(const ModelInput& input) {
  if (input.needs_errors)
    refuse("A supplied point path has no errors of its own. Choose an error model, such as rwd.");
  if (input.model.path.empty()) refuse("The model \"supplied\" needs a table of future persons or shares.");
  const std::string name = "The supplied point path";
  return follow_table(input.data, conform(input.data, input.model.path, name), input.horizon, name);
}

}  // namespace hearthcast

// Pairs of counts of households about ten years apart, forecast with the population given.
#pragma once

#include "core/numerics/statistics.h"
#include "core/world/counts.h"
#include "tests/calibrate/panel_cases.h"

namespace hearthcast::calibration {

struct CountryCase {
  std::vector<CountedLevel> counts;
  std::vector<bool> censuses;
  std::vector<bool> reported;  // A mean size that is derived from the classes is never scored.
};

// From lines of `country,year,census,mean size,four classes of size,persons by age...`.
inline std::vector<CountryCase> read_counts(const std::string& path) {
  std::ifstream file(path);
  if (!file) refuse("Cannot read ", path, ".");
  std::map<std::string, CountryCase> countries;
  for (std::string line; std::getline(file, line);) {
    const std::vector<std::string> cells = split(line);
    std::vector<double> numbers;
    for (size_t i = 1; i < cells.size(); ++i) numbers.push_back(std::stod(cells[i]));
    const auto persons = numbers.begin() + 3 + kSizeClasses;
    const HouseholdCount count =
        screened({std::stoi(cells[1]), numbers[1] > 0, numbers[2], {numbers.begin() + 3, persons}});
    if (count.mean_size == 0) continue;
    const Exposure exposure = exposure_of(count.year, {persons, numbers.end()});
    CountryCase& country = countries[cells[0]];
    country.counts.push_back({exposure, exposure.persons / count.mean_size});
    country.censuses.push_back(count.census);
    country.reported.push_back(numbers[2] > 0);
  }
  std::vector<CountryCase> all;
  all.reserve(countries.size());
  for (const auto& entry : countries) all.push_back(entry.second);
  return all;
}

// The mean over a country's pairs, in per cent; all zero without any. `beside` is the error of a constant
// mean size. The outcome is the mean of a year's sources, and its own error widens the interval.
inline Skill score(CountryCase one, WorldConstants constants, int* pairs = nullptr) {
  constants.definition_error = 0;
  std::map<int, std::vector<int>> years;
  for (int i = 0; i < size_of(one.counts); ++i) {
    one.counts[i].error = one.censuses[i] ? constants.census_error : constants.survey_error;
    if (one.reported[i]) years[one.counts[i].exposure.year].push_back(i);
  }
  const auto mean_of = [&](const std::vector<int>& sources, auto value) {
    double total = 0;
    for (const int i : sources) total += value(one.counts[i]) / size_of(sources);
    return total;
  };
  const auto households = [](const CountedLevel& count) { return count.households; };
  Skill sums;
  int count = 0;
  for (const auto& [origin, first] : years) {
    for (const auto& [year, second] : years) {
      if (std::abs(year - origin - 10) > 1) continue;
      size_t known = 0;
      while (one.counts[known].exposure.year <= origin) ++known;
      const Exposure then = one.counts[second.front()].exposure;
      const EstimatedLevel level =
          estimate_levels(std::span(one.counts).first(known), {&then, 1}, constants).front();
      const double seen = mean_of(second, households);
      const double noise = error_scale(one.counts[known - 1], constants) *
                           mean_of(second, [](const CountedLevel& source) { return source.error; }) /
                           std::sqrt(second.size());
      const double factor = std::exp(kNormal90 * std::hypot(level.error, noise));
      const double found = 100 * level.households / seen;
      sums.error += std::abs(found - 100);
      sums.beside += std::abs(100 * mean_of(first, households) * then.persons /
                                  one.counts[first.front()].exposure.persons / seen -
                              100);
      sums.interval_score += interval_score(found / factor, found * factor, 100);
      sums.inside += found / factor <= 100 && found * factor >= 100 ? 100 : 0;
      ++count;
    }
  }
  if (pairs != nullptr) *pairs += count;
  count = std::max(count, 1);
  return {sums.error / count, sums.beside / count, sums.interval_score / count, sums.inside / count};
}

}  // namespace hearthcast::calibration

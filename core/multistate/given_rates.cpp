#include "core/multistate/given_rates.h"

#include <algorithm>

#include "core/numerics/statistics.h"

namespace hearthcast {
namespace {

constexpr double kHighestGivenRate = 100;
constexpr int kMostYears = 200;

int position_of(const Table& stocks, const std::string& id, const std::string& name) {
  const int position = index_of(stocks.positions, id);
  if (position >= 0) return position;
  std::string known;
  for (const std::string& other : stocks.positions) known += (known.empty() ? "" : ", ") + other;
  refuse(name, " has the position \"", id, "\", but the forecast's positions are ", known, ".");
}

Grid& grid_of(TransitionRates& rates, Event event) {
  if (event == Event::kMove) return rates.moves;
  if (event == Event::kDeath) return rates.deaths;
  if (event == Event::kEmigration) return rates.emigration;
  return event == Event::kBirth ? rates.births : rates.immigrants;
}

void check_record(const RateRecord& record, bool probabilities, const std::string& name) {
  check_between(name + ": the sex", record.sex, kMale, kFemale);
  check_between(name + ": the first age", record.first_age, 0, kOldestAge);
  check_between(name + ": the last age", record.last_age, record.first_age, kOldestAge);
  check_between(name + ": the year", record.year.value_or(2000), 1500, 2500);
  if (record.event == Event::kImmigration) {
    check_between(name + ": the number of immigrants", record.value, 0, 1e9);
  } else {
    check_between(name + (probabilities ? ": the probability" : ": the rate"), record.value, 0,
                  probabilities ? 1 : kHighestGivenRate);
  }
  if (record.event == Event::kBirth && record.sex != kFemale && record.value > 0)
    refuse(name, " gives births to men. Births go by the mother's age and position.");
  if (record.event == Event::kMove && record.from == record.to)
    refuse(name, " moves from ", record.from, " to itself. Leave out those who stay.");
}

// The columns of its event's grid that a record fills.
std::vector<int> columns_of(const RateRecord& record, const Table& stocks, const std::string& name) {
  const int positions = size_of(stocks.positions);
  if (record.event == Event::kImmigration) return {position_of(stocks, record.to, name)};
  if (record.event == Event::kMove)
    return {position_of(stocks, record.from, name) * positions + position_of(stocks, record.to, name)};
  if (!record.from.empty()) return {position_of(stocks, record.from, name)};
  std::vector<int> all(positions);
  for (int p = 0; p < positions; ++p) all[p] = p;
  return all;
}

// The open group takes the rates of its lowest age, and the immigrants of all its ages.
void enter(const RateRecord& record, const Table& stocks, const std::string& name, Grid& values,
           Grid& filled_by, int number) {
  const int open = stocks.ages.back();
  const bool persons = record.event == Event::kImmigration;
  const int last = record.last_age == kOldestAge ? std::max(open, record.first_age) : record.last_age;
  for (const int column : columns_of(record, stocks, name)) {
    for (int age = std::max(record.first_age, stocks.ages.front()); age <= last; ++age) {
      const int cell = record.sex * stocks.age_count() + std::min(age, open) - stocks.ages.front();
      if (age <= open && filled_by(cell, column) > 0) {
        refuse(name, " repeats record ", filled_by(cell, column), " for ", cell_label(stocks.ages, cell),
               ".");
      }
      if (age <= open) filled_by(cell, column) = number;
      if (persons || age <= open)
        values(cell, column) += record.value / (persons ? last - record.first_age + 1 : 1);
    }
  }
}

void check_probabilities(const TransitionRates& rates, const Table& stocks, int year) {
  const int positions = rates.positions();
  for (int cell = 0; cell < stocks.cell_count(); ++cell) {
    for (int p = 0; p < positions; ++p) {
      const double leaving = sum(rates.moves.row(cell).subspan(p * positions, positions)) +
                             rates.deaths(cell, p) + rates.emigration(cell, p);
      if (leaving <= 1 + 1e-9) continue;
      refuse("The probabilities of leaving ", stocks.positions[p], " sum to ", leaving, " for ",
             cell_label(stocks.ages, cell), " in ", year, ", but cannot exceed 1.");
    }
  }
}

}  // namespace

RateSeries given_rates(const Table& stocks, const MultistateOptions& options) {
  RateSeries series;
  for (const RateRecord& record : options.rates) {
    if (record.year) series.years.push_back(*record.year);
    series.moves_given |= record.event == Event::kMove;
    series.deaths_given |= record.event == Event::kDeath;
    series.births_given |= record.event == Event::kBirth;
  }
  std::sort(series.years.begin(), series.years.end());
  series.years.erase(std::unique(series.years.begin(), series.years.end()), series.years.end());
  if (series.years.empty()) series.years.push_back(stocks.years.back());
  check_between("The number of years in the table of rates", size_of(series.years), 1, kMostYears);
  for (const int year : series.years) {
    TransitionRates rates(stocks.cell_count(), size_of(stocks.positions));
    TransitionRates filled_by = rates;
    for (int n = 0; n < size_of(options.rates); ++n) {
      const RateRecord& record = options.rates[n];
      if (record.year.value_or(year) != year) continue;
      const std::string name = text("Record ", n + 1, " of the rates");
      check_record(record, options.probabilities, name);
      enter(record, stocks, name, grid_of(rates, record.event), grid_of(filled_by, record.event), n + 1);
    }
    if (options.probabilities) check_probabilities(rates, stocks, year);
    series.rates.push_back(rates);
  }
  return series;
}

}  // namespace hearthcast

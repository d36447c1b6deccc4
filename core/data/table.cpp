#include "core/data/table.h"

#include <algorithm>
#include <functional>
#include <utility>

#include "core/numerics/statistics.h"

namespace hearthcast {
namespace {

// Far above any real count, and low enough for growth and sums to stay inside float's range.
constexpr double kLargestCount = 1e11;

}  // namespace

double Table::population(int year, int cell) const { return sum(by_position(year, cell)); }

Table zero_table(std::vector<int> years, std::vector<int> ages, std::vector<std::string> positions) {
  Table table{std::move(years), std::move(ages), std::move(positions), {}};
  table.counts.assign(table.years.size() * table.cell_count() * table.positions.size(), 0.0);
  return table;
}

void check_table(const Table& table, const std::string& name) {
  if (table.empty() || table.ages.empty() || table.positions.empty()) {
    refuse(name, " needs at least one year, one age group and one position.");
  }
  if (!ascends(table.years)) refuse(name, " has years that repeat or are out of order.");
  if (!ascends(table.ages)) refuse(name, " has ages that repeat or are out of order.");
  for (const int age : table.ages) check_between(name + ": an age", age, 0, kOldestAge);
  for (const int year : table.years) check_between(name + ": a year", year, 1500, 2500);
  const size_t expected = table.years.size() * table.cell_count() * table.positions.size();
  if (table.counts.size() != expected) {
    refuse(name, " has ", table.counts.size(), " counts, but its axes call for ", expected, ".");
  }
  const int positions = size_of(table.positions);
  for (int i = 0; i < size_of(table.counts); ++i) {
    if (table.counts[i] >= 0 && table.counts[i] <= kLargestCount) continue;
    const int slice = i / positions;
    refuse(name, " has the count ", table.counts[i], " for ",
           cell_label(table.ages, slice % table.cell_count()), " in position ",
           table.positions[i % positions], " in ", table.years[slice / table.cell_count()],
           ". Counts must be between 0 and ", kLargestCount, ".");
  }
}

void check_reaches(const Table& future, int end, const std::string& name) {
  if (future.years.back() < end) {
    refuse(name, " ends in ", future.years.back(), ", but the forecast runs to ", end,
           ". Shorten the forecast or extend the table.");
  }
}

Table select_years(const Table& table, int first, int last) {
  Table selected{{}, table.ages, table.positions, {}};
  const int stride = table.cell_count() * size_of(table.positions);
  for (int year = 0; year < size_of(table.years); ++year) {
    if (table.years[year] < first || table.years[year] > last) continue;
    selected.years.push_back(table.years[year]);
    const auto start = table.counts.begin() + year * stride;
    selected.counts.insert(selected.counts.end(), start, start + stride);
  }
  return selected;
}

std::vector<int> widened_ages(const std::vector<int>& ages, int width) {
  std::vector<int> kept{ages.front()};
  for (int i = 1; i < size_of(ages); ++i) {
    const bool beside_wide_group =
        ages[i] - ages[i - 1] >= width || (i + 1 < size_of(ages) && ages[i + 1] - ages[i] >= width);
    if (ages[i] % width == 0 || beside_wide_group) kept.push_back(ages[i]);
  }
  return kept;
}

Table regroup_ages(const Table& table, const std::vector<int>& ages, const std::string& name) {
  for (int age = 0; age < size_of(ages); ++age) {
    if (std::binary_search(table.ages.begin(), table.ages.end(), ages[age])) continue;
    refuse(name, " has no age group that starts at ", ages[age], ", so it cannot give ages ",
           age_label(ages, age), ".");
  }
  Table grouped = zero_table(table.years, ages, table.positions);
  for (int cell = 0; cell < table.cell_count(); ++cell) {
    const int age = table.ages[cell % table.age_count()];
    if (age < ages.front()) continue;
    const int target = cell / table.age_count() * grouped.age_count() + age_group_of(ages, age);
    for (int year = 0; year < size_of(table.years); ++year) {
      for (int p = 0; p < size_of(table.positions); ++p)
        grouped.at(year, target, p) += table.at(year, cell, p);
    }
  }
  return grouped;
}

int age_group_of(const std::vector<int>& ages, int age) {
  return std::max(0, static_cast<int>(std::upper_bound(ages.begin(), ages.end(), age) - ages.begin()) - 1);
}

int oldest_in(const std::vector<int>& ages, int group) {
  return group + 1 < size_of(ages) ? ages[group + 1] - 1 : kOldestAge;
}

int typical_age_width(const std::vector<int>& ages) {
  std::vector<double> widths;
  for (size_t i = 1; i < ages.size(); ++i) widths.push_back(ages[i] - ages[i - 1]);
  return widths.empty() ? 1 : static_cast<int>(median(widths));
}

int index_of(const std::vector<std::string>& names, const std::string& name) {
  const auto found = std::find(names.begin(), names.end(), name);
  return found == names.end() ? -1 : static_cast<int>(found - names.begin());
}

const char* sex_name(int sex) { return sex == kMale ? "male" : "female"; }

std::string age_label(const std::vector<int>& ages, int age) {
  if (age + 1 == size_of(ages)) return text(ages[age], "+");
  return ages[age + 1] == ages[age] + 1 ? text(ages[age]) : text(ages[age], "-", ages[age + 1] - 1);
}

std::string cell_label(const std::vector<int>& ages, int cell) {
  return text(cell < size_of(ages) ? "men" : "women", " aged ", age_label(ages, cell % size_of(ages)));
}

}  // namespace hearthcast

#pragma once

#include <span>
#include <string>
#include <vector>

#include "core/numerics/checks.h"

namespace hearthcast {

inline constexpr int kMale = 0;
inline constexpr int kFemale = 1;
inline constexpr int kSexes = 2;
inline constexpr int kOldestAge = 130;
inline constexpr int kLongestHorizon = 100;

// Persons at 1 January in one region. A "cell" is one sex and age group: sex * age_count() + age.
struct Table {
  std::vector<int> years;  // Ascending, not always evenly spaced.
  std::vector<int> ages;   // Lower bounds, ascending. The last group is open.
  std::vector<std::string> positions;
  std::vector<double> counts;  // [year][cell][position]

  int age_count() const { return size_of(ages); }
  int cell_count() const { return kSexes * age_count(); }
  bool empty() const { return years.empty(); }

  // `year` is an index into `years`.
  double& at(int year, int cell, int position) { return counts[index(year, cell) + position]; }
  double at(int year, int cell, int position) const { return counts[index(year, cell) + position]; }
  std::span<const double> by_position(int year, int cell) const {
    return {counts.data() + index(year, cell), positions.size()};
  }
  double population(int year, int cell) const;

  bool operator==(const Table&) const = default;

 private:
  [[gnu::always_inline]] size_t index(int year, int cell) const {
    return (year * cell_count() + cell) * positions.size();
  }
};

Table zero_table(std::vector<int> years, std::vector<int> ages, std::vector<std::string> positions);

// Refuses a table that is misshapen or holds a negative or missing count. `name` opens the message.
void check_table(const Table& table, const std::string& name);

// Refuses a table of the future that stops before the year `end`.
void check_reaches(const Table& future, int end, const std::string& name);

// The years from `first` to `last`, both included.
Table select_years(const Table& table, int first, int last);

// The bounds that are left when narrow age groups are joined into groups of `width` years.
std::vector<int> widened_ages(const std::vector<int>& ages, int width);

// Sums into the given age groups, whose bounds the table must have. Younger ages are dropped.
Table regroup_ages(const Table& table, const std::vector<int>& ages, const std::string& name);

// The index of the group that holds `age`; the first group for an age below all.
int age_group_of(const std::vector<int>& ages, int age);
// The last age in a group.
int oldest_in(const std::vector<int>& ages, int group);
// The median width of the closed groups, rounded down.
int typical_age_width(const std::vector<int>& ages);
// -1 where it is absent.
int index_of(const std::vector<std::string>& names, const std::string& name);

const char* sex_name(int sex);
// "37", "20-24" or "95+".
std::string age_label(const std::vector<int>& ages, int age);
// "women aged 20-24".
std::string cell_label(const std::vector<int>& ages, int cell);

}  // namespace hearthcast

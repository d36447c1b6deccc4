#include "core/population/jump_off.h"

#include <algorithm>

#include "core/numerics/statistics.h"
#include "core/population/life_table.h"
#include "core/population/single_ages.h"

namespace hearthcast {
namespace {

constexpr int kHighestFirstAge = 25;
constexpr int kLowestOpenAge = 50;
constexpr int kAnchorAges = 5;

// As a stable population, whose growth rate lets it join the last closed ages without a step.
void spread_open_group(std::span<double> persons, int open_age, const std::vector<double>& lived) {
  const double total = persons[open_age];
  const double anchor = sum(persons.subspan(open_age - kAnchorAges, kAnchorAges));
  double low = 0.9;  // Each cohort's births over those of the next younger one.
  double high = 1.03;
  std::vector<double> shape(persons.size());
  for (int halving = 0; halving < 30; ++halving) {
    const double ratio = (low + high) / 2;
    double births = 1;
    for (int age = open_age - kAnchorAges; age < size_of(shape); ++age, births *= ratio)
      shape[age] = births * lived[age];
    const double closed = sum(std::span(shape).subspan(open_age - kAnchorAges, kAnchorAges));
    (sum(std::span(shape).subspan(open_age)) * anchor > total * closed ? high : low) = ratio;
  }
  const double weight = sum(std::span(shape).subspan(open_age));
  if (!(weight > 0)) return;
  for (int age = open_age; age < size_of(shape); ++age) persons[age] = total * shape[age] / weight;
}

// The survivors of the children that today's women would have had at the jump-off's rates.
void add_children(std::vector<double>& persons, int first_age, const PointRates& rates,
                  const std::vector<std::vector<double>>& lived) {
  const int ages = rates.ages();
  for (int age = first_age - 1; age >= 0; --age) {
    double births = 0;
    for (int then = 0; then + age + 1 < ages; ++then) {
      const int now = then + age + 1;
      if (rates.fertility[then] == 0 || !(lived[kFemale][now] > 0)) continue;
      births += rates.fertility[then] * persons[ages + now] * lived[kFemale][then] / lived[kFemale][now];
    }
    persons[age] = births * rates.share_of_boys * lived[kMale][age];
    persons[ages + age] = births * (1 - rates.share_of_boys) * lived[kFemale][age];
  }
}

}  // namespace

std::vector<double> jump_off_population(const Table& table, const PointRates& rates) {
  const int open_age = table.ages.back();
  if (table.ages.front() > kHighestFirstAge || open_age < kLowestOpenAge) {
    refuse("A cohort-component forecast needs age groups from ", kHighestFirstAge, " or below to ",
           kLowestOpenAge, "+ or above, but the table has ", table.ages.front(), " to ", open_age, "+.");
  }
  const int ages = rates.ages();
  const std::vector<double> single = single_age_population(table, size_of(table.years) - 1);
  std::vector<double> persons(kSexes * ages);
  std::vector<std::vector<double>> lived;
  for (int sex = 0; sex < kSexes; ++sex) {
    lived.push_back(person_years(std::span(rates.death_rates).subspan(sex * ages, ages)));
    std::copy_n(single.begin() + sex * (open_age + 1), open_age + 1, persons.begin() + sex * ages);
    if (open_age + 1 < ages)
      spread_open_group(std::span(persons).subspan(sex * ages, ages), open_age, lived[sex]);
  }
  add_children(persons, table.ages.front(), rates, lived);
  return persons;
}

}  // namespace hearthcast

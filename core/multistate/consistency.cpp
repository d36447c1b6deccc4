#include "core/multistate/consistency.h"

#include <algorithm>
#include <array>

#include "core/multistate/reconcile.h"
#include "core/numerics/statistics.h"

namespace hearthcast {
namespace {

constexpr double kRoundingError = 1e-9;  // Persons.
// Solving takes time as the cube of this, and totals that empty so many groups are a mistake.
constexpr int kMostEmptiedByTotals = 200;
constexpr std::array kComingAndGoing{Event::kDeath, Event::kEmigration, Event::kImmigration};

const char* plural(Event event) {
  constexpr std::array kWords{"moves", "deaths", "emigrants", "immigrants", "births"};
  return kWords[static_cast<int>(event)];
}

// Writes constraints on the events of one step. Moves can be adjusted, and so can deaths and migration
// where an outside total holds their sum. The other events are fixed, and go to a constraint's target.
struct ConstraintWriter {
  const Accounts& accounts;
  std::vector<Event> adjustable;

  void add(Constraint& constraint, Event event, int place, double weight) const {
    if (weight == 0 || accounts.events[place] == 0) return;
    if (std::find(adjustable.begin(), adjustable.end(), event) != adjustable.end()) {
      constraint.terms.push_back({place, weight});
    } else {
      constraint.target -= weight * accounts.events[place];
    }
  }

  // One row's entries into a set of positions and its exits from it, each with a weight.
  void add_crossings(Constraint& constraint, int row, const std::vector<bool>& members, double of_entries,
                     double of_exits) const {
    for (int inside = 0; inside < accounts.positions(); ++inside) {
      if (!members[inside]) continue;
      if (row % accounts.cohorts() == 0) constraint.target -= of_entries * accounts.start(row, inside);
      for (const Event event : kComingAndGoing)
        add(constraint, event, accounts.place(event, row, inside),
            event == Event::kImmigration ? of_entries : of_exits);
      for (int outside = 0; outside < accounts.positions(); ++outside) {
        if (members[outside]) continue;
        add(constraint, Event::kMove, accounts.move(row, outside, inside), of_entries);
        add(constraint, Event::kMove, accounts.move(row, inside, outside), of_exits);
      }
    }
  }

  Constraint crossings(const std::string& name, const std::vector<bool>& members, double of_women,
                       double of_entries, double of_exits) const {
    Constraint constraint{name};
    for (int row = 0; row < accounts.start.rows; ++row) {
      const double weight = row < accounts.cohorts() ? 1 : of_women;
      add_crossings(constraint, row, members, weight * of_entries, weight * of_exits);
    }
    return constraint;
  }

  Constraint total(Event event, double persons) const {
    Constraint constraint{text("the outside total of ", plural(event)), {}, persons};
    for (int row = 0; row < accounts.start.rows; ++row) {
      for (int p = 0; p < accounts.positions(); ++p) add(constraint, event, accounts.place(event, row, p), 1);
    }
    return constraint;
  }

  Constraint ends_empty(int row, int position) const {
    Constraint constraint{"the number in every position from falling below zero"};
    std::vector<bool> members(accounts.positions());
    members[position] = true;
    add_crossings(constraint, row, members, 1, -1);
    if (row % accounts.cohorts() != 0) constraint.target -= accounts.start(row, position);
    return constraint;
  }
};

}  // namespace

std::optional<double> outside_total(const MultistateOptions& options, Event event, int year) {
  std::vector<int> years;
  std::vector<double> persons;
  for (const OutsideTotal& total : options.totals) {
    if (total.event != event) continue;
    const auto place = std::lower_bound(years.begin(), years.end(), total.year);
    if (place != years.end() && *place == total.year)
      refuse("There are two outside totals of ", plural(event), " for ", total.year, ".");
    persons.insert(persons.begin() + (place - years.begin()), total.persons);
    years.insert(place, total.year);
  }
  if (years.empty()) return std::nullopt;
  double all = 0;
  for (int ahead = 0; ahead < options.step; ++ahead) all += interpolate(years, persons, year + ahead);
  return all;
}

Consistency::Consistency(const Classification& classification, const Grid& jump_off,
                         const MultistateOptions& options, bool gross)
    : options_(options), gross_(gross) {
  std::vector<std::string> types;
  for (const Position& position : classification) {
    institutions_.push_back(position.role == Role::kInstitution);
    if (position.role == Role::kPartner && index_of(types, position.household_type) < 0)
      types.push_back(position.household_type);
  }
  if (!options.balance_unions) return;
  for (const std::string& type : types) {
    Group group;
    std::array<double, kSexes> persons{};
    for (int p = 0; p < size_of(classification); ++p) {
      group.members.push_back(classification[p].role == Role::kPartner &&
                              classification[p].household_type == type);
      if (!group.members.back()) continue;
      group.name += (group.name.empty() ? "" : " or ") + classification[p].id;
      for (int cell = 0; cell < jump_off.rows; ++cell)
        persons[cell * kSexes / jump_off.rows] += jump_off(cell, p);
    }
    group.men_per_woman =
        persons[kMale] > 0 && persons[kFemale] > 0 ? persons[kMale] / persons[kFemale] : 1.0;
    unions_.push_back(group);
  }
}

void Consistency::apply(Accounts& accounts, int year) const {
  const Accounts modelled = accounts;
  ConstraintWriter writer{modelled, {Event::kMove}};
  std::vector<Constraint> constraints;
  for (const Event event : kComingAndGoing) {
    const std::optional<double> total = outside_total(options_, event, year);
    if (!total) continue;
    writer.adjustable.push_back(event);
    constraints.push_back(writer.total(event, *total));
  }
  for (const Group& group : unions_) {
    const auto balance = [&](const char* who, double of_entries, double of_exits) {
      constraints.push_back(writer.crossings(text("the men and women ", who, " ", group.name, " in balance"),
                                             group.members, -group.men_per_woman, of_entries, of_exits));
    };
    if (gross_) balance("who enter", 1, 0);
    if (gross_) balance("who leave", 0, 1);
    if (!gross_) balance("in", 1, -1);
  }
  if (options_.fixed_capacity)
    constraints.push_back(writer.crossings("the number in institutions fixed", institutions_, 1, 1, -1));

  // A position that the adjustment would overdraw is emptied instead, and the rest is solved again.
  std::vector<bool> emptied(accounts.start.values.size());
  for (bool overdrawn = true; overdrawn;) {
    accounts.events = reconcile(modelled.events, constraints, text("in the step from ", year));
    overdrawn = false;
    for (int i = 0; i < size_of(emptied); ++i) {
      const int row = i / accounts.positions();
      const int position = i % accounts.positions();
      if (emptied[i] || accounts.end(row, position) >= -kRoundingError) continue;
      constraints.push_back(writer.ends_empty(row, position));
      emptied[i] = overdrawn = true;
    }
    if (writer.adjustable.size() > 1 &&
        std::count(emptied.begin(), emptied.end(), true) > kMostEmptiedByTotals) {
      refuse("The multistate model cannot keep ", constraints.front().name, " in the step from ", year,
             " without emptying more than ", kMostEmptiedByTotals,
             " groups of one sex, age and position. Check the totals, which are persons a year.");
    }
  }
}

}  // namespace hearthcast

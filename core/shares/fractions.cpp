#include "core/shares/fractions.h"

#include <algorithm>

#include "core/numerics/portable_math.h"
#include "core/numerics/statistics.h"

namespace hearthcast {
namespace {

// A cell where nobody ever lived, such as the oldest men of a village, may fill up in the forecast.
// It takes the counts of the nearest age that has people, of the same sex if there is one.
std::vector<int> source_cells(const Table& table) {
  std::vector<bool> occupied(table.cell_count());
  for (int cell = 0; cell < table.cell_count(); ++cell) {
    for (int year = 0; year < size_of(table.years) && !occupied[cell]; ++year) {
      occupied[cell] = table.population(year, cell) > 0;
    }
  }
  const int ages = table.age_count();
  std::vector<int> sources(table.cell_count());
  for (int cell = 0; cell < table.cell_count(); ++cell) {
    int nearest = table.cell_count();
    sources[cell] = cell;
    for (int other = 0; other < table.cell_count(); ++other) {
      const int distance = std::abs(other % ages - cell % ages) + (other / ages == cell / ages ? 0 : ages);
      if (!occupied[other] || distance >= nearest) continue;
      nearest = distance;
      sources[cell] = other;
    }
  }
  return sources;
}

double persons_in(const std::vector<int>& side, std::span<const double> by_position) {
  double persons = 0;
  for (const int position : side) persons += by_position[position];
  return persons;
}

}  // namespace

bool FractionSeries::any_modelled() const {
  return std::find(kinds.begin(), kinds.end(), CellKind::kModelled) != kinds.end();
}

double empirical_logit(double of, double against) { return portable::log((of + 0.5) / (against + 0.5)); }

std::vector<Step> usable_steps(const std::vector<int>& years, const std::vector<int>& breaks) {
  std::vector<Step> steps;
  for (int to = 1; to < size_of(years); ++to) {
    const auto inside = [&](int year) { return year > years[to - 1] && year <= years[to]; };
    if (std::none_of(breaks.begin(), breaks.end(), inside)) steps.push_back({to, years[to] - years[to - 1]});
  }
  return steps;
}

std::vector<FractionSeries> observe_fractions(const Table& table, const FractionTree& tree, int min_age,
                                              const std::vector<int>& breaks) {
  const std::vector<int> sources = source_cells(table);
  const Grid blank(size_of(table.years), table.cell_count());
  Grid persons_in_all = blank;
  for (int year = 0; year < blank.rows; ++year) {
    for (int cell = 0; cell < blank.columns; ++cell)
      persons_in_all(year, cell) = table.population(year, cell);
  }
  std::vector<FractionSeries> all;
  for (const Fraction& fraction : tree) {
    FractionSeries series{fraction.id,
                          table.years,
                          table.ages,
                          age_group_of(table.ages, min_age),
                          blank,
                          blank,
                          blank,
                          std::vector<double>(blank.columns),
                          {},
                          usable_steps(table.years, breaks),
                          persons_in_all};
    for (int cell = 0; cell < blank.columns; ++cell) {
      for (int year = 0; year < blank.rows; ++year) {
        const std::span<const double> persons = table.by_position(year, sources[cell]);
        const double of = series.of(year, cell) = persons_in(fraction.of, persons);
        const double against = series.against(year, cell) = persons_in(fraction.against, persons);
        series.logits(year, cell) = empirical_logit(of, against);
        if (of + against > 0) series.jump_off[cell] = series.logits(year, cell);
      }
      const bool held = fraction.fixed || cell % table.age_count() < series.first_age;
      series.kinds.push_back(sum(series.of.column(cell)) == 0        ? CellKind::kAlwaysZero
                             : sum(series.against.column(cell)) == 0 ? CellKind::kAlwaysOne
                             : held                                  ? CellKind::kHeld
                                                                     : CellKind::kModelled);
    }
    all.push_back(std::move(series));
  }
  return all;
}

void require_steps(const FractionSeries& series, int count, const std::string& purpose) {
  if (size_of(series.steps) >= count) return;
  const int years = size_of(series.years);
  const int lost = years - 1 - size_of(series.steps);
  refuse(purpose, " needs at least ", count + 1, " observed years, but the fitting period has ",
         years == 1 ? text("only ", series.years[0])
                    : text(years, " (", series.years[0], " to ", series.years.back(), ")"),
         lost > 0 ? text(", and breaks take away ", lost, " of the steps between them") : "",
         ". Fit on more years, or use constant shares with borrowed errors.");
}

}  // namespace hearthcast

#include "core/retired/trend_fit.h"

#include <algorithm>
#include <cmath>

#include "core/numerics/portable_math.h"
#include "core/numerics/statistics.h"
#include "core/population/single_ages.h"

namespace hearthcast {
namespace {

constexpr int kLevelYears = 10;  // The ratios are those of this many recent years,
constexpr int kMostSteps = 30;   // and their errors come from this many steps.
constexpr int kFewestPairs = 8;  // With fewer pairs of yearly steps, the persistence is the usual one.
constexpr double kUsualPersistence = 0.7;
constexpr double kHighestPersistence = 0.9;

// One step between observed years. A ratio is `arrived` / `exposed`; both are by sex and single age.
struct Flows {
  int years = 0;
  std::vector<double> arrived;
  std::vector<double> exposed;
};

// Between censuses, each cohort is taken to change by the same factor in every year.
Flows flows_between(const TrendFit& fit, const std::vector<double>& before, const std::vector<double>& after,
                    int years) {
  Flows flows{years, std::vector<double>(before.size()), std::vector<double>(before.size())};
  const int merged =
      std::max(fit.first_age, fit.open_age - years);  // From this age, all end in the open group.
  const std::span<const double> women = std::span(after).subspan(fit.ages());
  const double mothers = sum(women.subspan(fit.first_mother, fit.last_mother - fit.first_mother + 1));
  for (int base = 0; base < size_of(before); base += fit.ages()) {
    for (int age = fit.first_age; age <= merged; ++age) {
      const double start =
          age < merged ? before[base + age] : sum(std::span(before).subspan(base + age, fit.ages() - age));
      const double end = after[base + std::min(age + years, fit.open_age)];
      const double factor = start > 0 && end > 0 ? portable::pow(end / start, 1.0 / years) : 1.0;
      double size = start;
      for (int step = 1; step <= years; ++step) {
        const int cell = base + std::min(age + step, fit.open_age);
        flows.exposed[cell] += size;
        size = step == years ? end : size * factor;
        flows.arrived[cell] += size;
      }
    }
    flows.arrived[base + fit.first_age] = years * after[base + fit.first_age];
    flows.exposed[base + fit.first_age] = years * mothers;
  }
  return flows;
}

// Returns the number of years that the level rests on.
int set_ratios(TrendFit& fit, const std::vector<Flows>& steps) {
  int years = 0;
  std::vector<double> arrived(fit.jump_off.size());
  std::vector<double> exposed(fit.jump_off.size());
  for (auto step = steps.rbegin(); step != steps.rend() && years < kLevelYears; ++step) {
    years += step->years;
    for (size_t cell = 0; cell < arrived.size(); ++cell) {
      arrived[cell] += step->arrived[cell];
      exposed[cell] += step->exposed[cell];
    }
  }
  for (int cell = 0; cell < size_of(arrived); ++cell) {
    const int age = cell % fit.ages();
    // Where less than one person was at risk, nothing is known: the young stay, and the oldest die.
    const double unknown = age <= fit.first_age || age == fit.open_age ? 0.0 : 1.0;
    fit.ratios.push_back(exposed[cell] >= 1 ? arrived[cell] / exposed[cell] : unknown);
  }
  return years;
}

// The log of arrivals over expected arrivals in each column of the deviations, then in all cohorts.
std::vector<double> log_deviations(const TrendFit& fit, const Flows& flows) {
  const int births = kSexes * fit.bands();
  std::vector<double> arrived(births + 2, 0.5);
  std::vector<double> expected(births + 2, 0.5);
  for (int cell = 0; cell < size_of(fit.ratios); ++cell) {
    const int age = cell % fit.ages();
    const auto add = [&](int column) {
      arrived[column] += flows.arrived[cell];
      expected[column] += flows.exposed[cell] * fit.ratios[cell];
    };
    add(age == fit.first_age ? births : cell / fit.ages() * fit.bands() + age / TrendFit::kBandWidth);
    if (age != fit.first_age) add(births + 1);
  }
  for (size_t column = 0; column < arrived.size(); ++column)
    arrived[column] = portable::log(arrived[column] / expected[column]);
  return arrived;
}

TrendErrorProcess error_process(const std::vector<double>& deviations, const std::vector<Flows>& steps,
                                int level_years) {
  const double centre = mean(deviations);
  std::vector<double> earlier;
  std::vector<double> later;
  for (size_t s = 1; s < steps.size(); ++s) {
    if (steps[s - 1].years > 1 || steps[s].years > 1) continue;
    earlier.push_back(deviations[s - 1] - centre);
    later.push_back(deviations[s] - centre);
  }
  const double estimate = size_of(later) >= kFewestPairs ? residual_correlation(earlier, later) : kNone;
  const double persistence =
      std::isnan(estimate) ? kUsualPersistence : std::clamp(estimate, 0.0, kHighestPersistence);
  return {persistence, std::sqrt(variance_of_mean(persistence, level_years))};
}

}  // namespace

double variance_of_mean(double persistence, int years) {
  double total = years;
  double correlation = 1;
  for (int lag = 1; lag < years; ++lag) {
    correlation *= persistence;
    total += 2 * (years - lag) * correlation;
  }
  return total / (years * years);
}

TrendFit fit_trend(const Table& table) {
  const int count = size_of(table.years);
  check_trend_table(table);
  TrendFit fit;
  fit.first_age = table.ages.front();
  fit.open_age = table.ages.back();
  fit.first_mother = fit.first_age + kYoungestMother;
  fit.last_mother = fit.first_age + kOldestMother;
  std::vector<Flows> steps;
  const int first = std::max(0, count - 1 - kMostSteps);
  fit.jump_off = single_age_population(table, first);
  for (int year = first + 1; year < count; ++year) {
    std::vector<double> next = single_age_population(table, year);
    steps.push_back(flows_between(fit, fit.jump_off, next, table.years[year] - table.years[year - 1]));
    fit.jump_off = std::move(next);
  }
  const int level_years = set_ratios(fit, steps);
  const int births = kSexes * fit.bands();
  fit.deviations = Grid(0, births + 1);
  if (steps.size() < 2) return fit;

  fit.deviations = Grid(size_of(steps), births + 1);
  std::vector<double> of_all_cohorts;
  for (int s = 0; s < size_of(steps); ++s) {
    const std::vector<double> row = log_deviations(fit, steps[s]);
    std::copy(row.begin(), row.end() - 1, fit.deviations.row(s).begin());
    of_all_cohorts.push_back(row.back());
  }
  fit.cohorts = error_process(of_all_cohorts, steps, level_years);
  fit.births = error_process(fit.deviations.column(births), steps, level_years);
  for (int column = 0; column <= births; ++column) {
    const double centre = mean(fit.deviations.column(column));
    for (int s = 0; s < size_of(steps); ++s) {
      // Cohort change between censuses is an average over years, and so varies less than one year does.
      const int averaged = column < births ? steps[s].years : 1;
      fit.deviations(s, column) = (fit.deviations(s, column) - centre) /
                                  std::sqrt(variance_of_mean(fit.cohorts.persistence, averaged));
    }
  }
  return fit;
}

}  // namespace hearthcast

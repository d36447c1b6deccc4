#include "core/shares/cohort/cohort_noise.h"

#include <algorithm>
#include <cmath>

#include "core/numerics/portable_math.h"
#include "core/numerics/statistics.h"

namespace hearthcast {
namespace {

// Between censuses, change drowns noise.
constexpr int kLongestNoisyStep = 3;
constexpr int kFewestPairs = 3;

// By the year that a step ends in: its change less the cell's mean change, or kNone.
std::vector<double> surprises(const FractionSeries& series, const History& history, int cell) {
  std::vector<double> changes(history.last() + 1, kNone);
  double total = 0;
  int years = 0;
  for (const PastStep& step : history.steps()) {
    if (step.years > kLongestNoisyStep || !change_is_observed(series, step.to, cell)) continue;
    total += changes[step.to] = series.logits(step.to, cell) - series.logits(step.to - 1, cell);
    years += step.years;
  }
  for (const PastStep& step : history.steps()) changes[step.to] -= total / years * step.years;
  return changes;
}

}  // namespace

double estimate_reversion(const ShareData& data, const CohortConstants& constants) {
  if (constants.chance_reversion >= 1) return 0;
  const History history(data.fractions.front(), size_of(data.table.years) - 1, constants);
  double products = 0;
  double squares = 0;
  double binomial = 0;  // What `squares` would be for independent samples of these sizes, ...
  double of_unit = 0;   // ... and for a standardised variance of one.
  int most_pairs = 0;
  int cells = 0;
  for (const FractionSeries& series : data.fractions) {
    for (int cell = 0; cell < series.cell_count(); ++cell) {
      if (!series.modelled(cell)) continue;
      const std::vector<double> changes = surprises(series, history, cell);
      // By its effect on persons, so that the noise of a rare position does not speak for the table.
      const double share = portable::logistic(history.logit(series, cell));
      const double weight = share * (1 - share) / history.sampling_variance(series, cell);
      int pairs = 0;
      for (int to = 1; to < size_of(changes); ++to) {
        const double product = changes[to] * changes[to - 1];
        if (std::isnan(product)) continue;
        products += weight * product;
        squares += weight * (changes[to] * changes[to] + changes[to - 1] * changes[to - 1]) / 2;
        ++pairs;
      }
      binomial += pairs * 2 * share * (1 - share);
      of_unit += pairs * weight / (share * (1 - share));
      most_pairs = std::max(most_pairs, pairs);
      cells += pairs > 0 ? 1 : 0;
    }
  }
  // Steps that are all alike, but for rounding, have no noise.
  if (most_pairs < kFewestPairs || squares < 1e-18) return 0;
  // Taking out the mean of n steps leaves an autocorrelation of about -1 / n.
  const double reverting = -2 * (products / squares + 1.0 / (most_pairs + 1));
  // A short series hides its reversion, but no population's shares jump about as a survey's do.
  const double variance = (squares - binomial) / of_unit;
  const double real = constants.largest_real_shock * constants.largest_real_shock;
  const double by_size = variance > real ? 1 - real / variance : 0.0;
  const double evidence = most_pairs * std::sqrt(1.0 * cells);
  const double weight_of_size = constants.weight_of_size * by_size;
  const double both = (evidence * reverting + weight_of_size * by_size) / (evidence + weight_of_size);
  const double beyond_chance = (both - constants.chance_reversion) / (1 - constants.chance_reversion);
  return std::clamp(beyond_chance, 0.0, constants.greatest_reversion);
}

std::vector<double> step_variances(const FractionSeries& series, const History& history) {
  const int ages = series.age_count();
  std::vector<double> variances(series.cell_count());
  if (history.reversion() == 0) return variances;
  // In units of the binomial variance of one person, which is about alike at neighbouring ages.
  const auto unit = [&](int cell) {
    const double share = portable::logistic(smoothed_logits(series, history, cell).back());
    return 1 / std::max(share * (1 - share), 0.01);
  };
  std::vector<double> units(series.cell_count());
  std::vector<double> squares(ages);
  std::vector<double> counts(ages);
  for (int cell = 0; cell < series.cell_count(); ++cell) {
    if (!series.modelled(cell)) continue;
    units[cell] = unit(cell);
    int count = 0;
    for (const double surprise : surprises(series, history, cell)) {
      if (std::isnan(surprise)) continue;
      squares[cell % ages] += surprise * surprise / units[cell];
      ++count;
    }
    counts[cell % ages] += std::max(count - 1, 0);
  }
  for (int cell = 0; cell < series.cell_count(); ++cell) {
    const int age = cell % ages;
    const auto near = [&](const std::vector<double>& sums) {
      return 2 * sums[age] + sums[std::max(age - 1, 0)] + sums[std::min(age + 1, ages - 1)];
    };
    if (near(counts) > 0) variances[cell] = units[cell] * near(squares) / near(counts);
  }
  return variances;
}

// The steady state of the Kalman filter of a random walk seen through noise.
double filter_gain(double reversion) {
  if (reversion == 0) return 1;
  const double ratio = 2 * (1 - reversion) / reversion;  // Of the walk's variance to the noise's.
  return (std::sqrt(ratio * ratio + 4 * ratio) - ratio) / 2;
}

// Kalman's filter, and then Rauch, Tung and Striebel's pass back. Variances are in units of the noise's.
std::vector<double> smoothed_logits(const FractionSeries& series, const History& history, int cell) {
  std::vector<double> levels = series.logits.column(cell);
  levels.resize(history.last() + 1);
  if (history.reversion() == 0 || history.steps().empty()) return levels;
  const double walk = 2 * (1 - history.reversion()) / history.reversion();
  double drift = 0;
  for (const PastStep& step : history.steps()) {
    if (change_is_observed(series, step.to, cell)) drift += levels[step.to] - levels[step.to - 1];
  }
  drift *= history.trend_followed() / history.years_of_change();
  std::vector<double> variances(levels.size(), 1.0);
  for (auto step = history.steps().rbegin(); step != history.steps().rend(); ++step) {
    if (!change_is_observed(series, step->to, cell)) continue;
    const double before = variances[step->to - 1] + walk * step->years;
    const double gain = variances[step->to] = before / (before + 1);
    const double expected = levels[step->to - 1] + drift * step->years;
    levels[step->to] = expected + gain * (levels[step->to] - expected);
  }
  for (const PastStep& step : history.steps()) {
    if (!change_is_observed(series, step.to, cell)) continue;
    const double gain = variances[step.to - 1] / (variances[step.to - 1] + walk * step.years);
    levels[step.to - 1] += gain * (levels[step.to] - levels[step.to - 1] - drift * step.years);
  }
  return levels;
}

}  // namespace hearthcast

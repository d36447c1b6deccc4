// The yearly change of a logit at one age is also the lead of the cohort that has just reached that age
// over the cohort before it. A lead that lasts moves up the ages with its cohort. What a cohort loses of
// it is replaced by the damped trend of the age that it has reached.
#include "core/shares/cohort/cohort_trend.h"

#include <algorithm>
#include <cmath>

#include "core/numerics/portable_math.h"
#include "core/numerics/statistics.h"
#include "core/shares/cohort/cohort_noise.h"

namespace hearthcast {
namespace {

// For each age, the weighted mean of the steps' rates, shrunk towards zero by its sampling error.
// `rates_of(step)` gives a step's rates at all those ages.
std::vector<double> recent_rates(const History& history, std::span<const double> noise, auto rates_of) {
  const CohortConstants& constants = history.constants();
  const int ages = size_of(noise);
  std::vector<double> rate(ages);
  if (history.steps().empty()) return rate;
  std::vector<double> memories(ages);
  for (int age = 0; age < ages; ++age)
    memories[age] = constants.shortest_memory + std::sqrt(noise[age]) / constants.noise_per_year;
  const Grid weights = history.weights(memories);
  std::vector<double> squares(ages);
  for (int s = 0; s < weights.rows; ++s) {
    const std::span<const double> rates = rates_of(s);
    const std::span<const double> weight = weights.row(s);
    const double per_year = 1.0 / history.steps()[s].years;
    for (int age = 0; age < ages; ++age) {
      rate[age] += weight[age] * rates[age];
      squares[age] += weight[age] * weight[age] * per_year;
    }
  }
  const double followed = history.trend_followed();
  const double credible = constants.largest_credible_rate;
  for (int age = 0; age < ages; ++age)
    rate[age] *= followed / (1 + noise[age] * squares[age] / (credible * credible));
  return rate;
}

// A median needs this many steps to tell the usual from a few unusual years.
constexpr int kStepsForMedian = 8;

// Leaves `kept` of the distance of each step's rate from the median of all.
void draw_to_median(std::vector<std::vector<double>>& rates, int group, double kept) {
  if (kept == 1 || size_of(rates) < kStepsForMedian) return;
  std::vector<double> own;
  own.reserve(rates.size());
  for (const std::vector<double>& of_step : rates) own.push_back(of_step[group]);
  const double usual = median(std::move(own));
  for (std::vector<double>& of_step : rates) of_step[group] = usual + kept * (of_step[group] - usual);
}

// The youngest rung keeps its value, which stands for the cohorts that are still to come.
void grow_older(std::vector<double>& by_rung) {
  std::copy_backward(by_rung.begin(), by_rung.end() - 1, by_rung.end());
}

}  // namespace

double starting_logit(const FractionSeries& series, const History& history, int cell) {
  double logit = history.logit(series, cell);
  if (!history.constants().keeps_small_counts) return logit;
  double of = 0;
  double against = 0;
  int latest = 0;
  for (int year = 0; year <= history.last(); ++year) {
    of += series.of(year, cell);
    against += series.against(year, cell);
    if (series.of(year, cell) + series.against(year, cell) > 0) latest = year;
  }
  if (of == 0 || against == 0) return logit;
  // A few people say less than the cell's past does, and those who are added take the sides that they took
  // then.
  const double usual = of / (of + against);
  logit = portable::log((series.of(latest, cell) + usual) / (series.against(latest, cell) + 1 - usual));
  if (history.reversion() == 0 || !series.modelled(cell)) return logit;
  return logit + smoothed_logits(series, history, cell)[latest] - series.logits(latest, cell);
}

CohortTrend::CohortTrend(const AgeLadder& ladder, const CohortConstants& constants)
    : ladder_(ladder), smoother_(ladder.smoother(constants.trend_smoothing)) {}

CohortTrend::Observed CohortTrend::observe(const FractionSeries& series, const History& history,
                                           int first_cell) const {
  Observed observed;
  observed.rates.assign(history.steps().size(), std::vector<double>(ladder_.groups()));
  for (int group = 0; group < ladder_.groups(); ++group) {
    const int cell = first_cell + group;
    observed.logits.push_back(history.logit(series, cell));
    observed.noise.push_back(history.sampling_variance(series, cell) *
                             std::min(ladder_.width(group) / 5, 1.0));
    observed.rareness.push_back(history.rareness(series, cell));
    const std::vector<double> logits = smoothed_logits(series, history, cell);
    for (int s = 0; s < size_of(observed.rates); ++s) {
      const PastStep& step = history.steps()[s];
      const double change = logits[step.to] - logits[step.to - 1];
      if (change_is_observed(series, step.to, cell)) observed.rates[s][group] = change / step.years;
    }
    draw_to_median(observed.rates, group, history.boldness(series, cell));
  }
  return observed;
}

std::vector<double> CohortTrend::period_trend(const Observed& observed, const History& history) const {
  const std::vector<double> trend =
      recent_rates(history, observed.noise, [&](int s) { return std::span(observed.rates[s]); });
  return ladder_.to_rungs(smooth(smoother_, trend));
}

// Each past rate is read at the age that the cohort had in the middle of that step.
std::vector<double> CohortTrend::cohort_lead(const Observed& observed, const History& history) const {
  std::vector<double> of_cohorts(ladder_.rungs());
  return recent_rates(history, ladder_.to_rungs(observed.noise), [&](int s) {
    const std::vector<double> rates = ladder_.to_rungs(observed.rates[s]);
    const PastStep& step = history.steps()[s];
    const int later = step.years_ago + (step.years - 1) / 2;
    const int earlier = step.years_ago + step.years / 2;
    int rung = 0;
    for (; rung < std::min(earlier, ladder_.rungs()); ++rung) of_cohorts[rung] = rates[0];
    for (; rung < ladder_.rungs(); ++rung)
      of_cohorts[rung] = (rates[rung - later] + rates[rung - earlier]) / 2;
    return std::span(of_cohorts);
  });
}

// If people leave one side of a fraction at the same rate in two cohorts, the gap between the cohorts'
// logits shrinks in proportion to the growth of the other side: widowhood wears down a lead in couples.
std::vector<double> CohortTrend::retention(const Observed& observed, const std::vector<double>& period_trend,
                                           const CohortConstants& constants) const {
  const std::vector<double> rareness = ladder_.to_rungs(observed.rareness);
  const std::vector<double> logits = ladder_.to_rungs(smooth(smoother_, observed.logits));
  std::vector<double> kept(ladder_.rungs());
  for (int rung = 0; rung < ladder_.rungs(); ++rung) {
    const double cohort_change = logits[rung] - logits[std::max(rung - 1, 0)] + period_trend[rung];
    const double shrinking_side = portable::logistic(cohort_change > 0 ? -logits[rung] : logits[rung]);
    const double youthful_loss =
        constants.youthful_loss * std::max(constants.settled_age - ladder_.age_at(rung), 0.0);
    kept[rung] = portable::exp(-std::abs(cohort_change) * shrinking_side - youthful_loss -
                               constants.rare_loss * rareness[rung]);
  }
  return kept;
}

CohortPath CohortTrend::project(const FractionSeries& series, const History& history, int horizon) const {
  const int cells = series.cell_count();
  CohortPath path{Grid(horizon + 1, cells), std::vector<double>(cells), std::vector<double>(cells)};
  for (int cell = 0; cell < cells; ++cell) {
    const double logit = starting_logit(series, history, cell);
    for (int h = 0; h <= horizon; ++h) path.logits(h, cell) = logit;
  }
  if (!series.any_modelled()) return path;
  for (int sex = 0; sex < kSexes; ++sex) {
    const int first_cell = sex * series.age_count() + series.first_age;
    const Observed observed = observe(series, history, first_cell);
    const std::vector<double> trend = period_trend(observed, history);
    const std::vector<double> kept = retention(observed, trend, history.constants());
    std::vector<double> lead = cohort_lead(observed, history);
    std::vector<double> lead_left(ladder_.rungs(), 1.0);
    std::vector<double> change(ladder_.rungs());
    double trend_left = 1;
    for (int h = 1; h <= horizon; ++h) {
      grow_older(lead);
      grow_older(lead_left);
      trend_left *= history.constants().trend_damping;
      for (int rung = 0; rung < ladder_.rungs(); ++rung) {
        lead_left[rung] *= kept[rung];
        change[rung] += lead_left[rung] * lead[rung] + (1 - lead_left[rung]) * trend_left * trend[rung];
      }
      for (int group = 0; group < ladder_.groups(); ++group) {
        if (series.modelled(first_cell + group))
          path.logits(h, first_cell + group) += ladder_.at_group(change, group);
      }
    }
    for (int group = 0; group < ladder_.groups(); ++group) {
      path.period_trend[first_cell + group] = ladder_.at_group(trend, group);
      path.retention[first_cell + group] = ladder_.at_group(kept, group);
    }
  }
  return path;
}

}  // namespace hearthcast

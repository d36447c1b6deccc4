// The yearly change of a logit at one age is also the lead of the cohort that has just reached that age
// over the cohort before it. A lead that lasts moves up the ages with its cohort. What a cohort loses of
// it is replaced by the damped trend of the age that it has reached.
#include "core/shares/cohort/cohort_trend.h"

#include <algorithm>
#include <cmath>

#include "core/numerics/portable_math.h"

namespace hearthcast {
namespace {

// Large populations have their trend in the last few years. Each kNoisePerYear of sampling error in a
// logit lengthens the memory by a year.
constexpr double kShortestMemory = 2;
constexpr double kNoisePerYear = 0.015;
// A rate whose sampling error is this large is halved.
constexpr double kLargestCredibleRate = 0.15;
constexpr double kAgeSmoothing = 3;  // Years.
// Before this age a lead is largely a matter of timing, which the cohort makes up. The yearly loss grows
// by kYouthfulLoss for each year below it.
constexpr double kSettledAge = 40;
constexpr double kYouthfulLoss = 0.015;

// For each age, the weighted mean of the steps' rates, shrunk towards zero by its sampling error.
// `rates_of(step)` gives a step's rates at all those ages.
std::vector<double> recent_rates(const History& history, std::span<const double> noise, auto rates_of) {
  const int ages = size_of(noise);
  std::vector<double> rate(ages);
  if (history.steps().empty()) return rate;
  std::vector<double> memories(ages);
  for (int age = 0; age < ages; ++age)
    memories[age] = kShortestMemory + std::sqrt(noise[age]) / kNoisePerYear;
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
  const double trust = history.trust();
  for (int age = 0; age < ages; ++age)
    rate[age] *= trust / (1 + noise[age] * squares[age] / (kLargestCredibleRate * kLargestCredibleRate));
  return rate;
}

// The youngest rung keeps its value, which stands for the cohorts that are still to come.
void grow_older(std::vector<double>& by_rung) {
  std::copy_backward(by_rung.begin(), by_rung.end() - 1, by_rung.end());
}

}  // namespace

CohortTrend::CohortTrend(const AgeLadder& ladder)
    : ladder_(ladder), smoother_(ladder.smoother(kAgeSmoothing)) {}

CohortTrend::Observed CohortTrend::observe(const FractionSeries& series, const History& history,
                                           int first_cell) const {
  Observed observed;
  observed.rates.assign(history.steps().size(), std::vector<double>(ladder_.groups()));
  for (int group = 0; group < ladder_.groups(); ++group) {
    const int cell = first_cell + group;
    observed.logits.push_back(history.logit(series, cell));
    observed.noise.push_back(history.sampling_variance(series, cell) *
                             std::min(ladder_.width(group) / 5, 1.0));
    for (int s = 0; s < size_of(observed.rates); ++s) {
      const PastStep& step = history.steps()[s];
      const double change = series.logits(step.to, cell) - series.logits(step.to - 1, cell);
      if (change_is_observed(series, step.to, cell)) observed.rates[s][group] = change / step.years;
    }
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
std::vector<double> CohortTrend::retention(const Observed& observed,
                                           const std::vector<double>& period_trend) const {
  const std::vector<double> logits = ladder_.to_rungs(smooth(smoother_, observed.logits));
  std::vector<double> kept(ladder_.rungs());
  for (int rung = 0; rung < ladder_.rungs(); ++rung) {
    const double cohort_change = logits[rung] - logits[std::max(rung - 1, 0)] + period_trend[rung];
    const double shrinking_side = portable::logistic(cohort_change > 0 ? -logits[rung] : logits[rung]);
    const double youthful_loss = kYouthfulLoss * std::max(kSettledAge - ladder_.age_at(rung), 0.0);
    kept[rung] = portable::exp(-std::abs(cohort_change) * shrinking_side - youthful_loss);
  }
  return kept;
}

CohortPath CohortTrend::project(const FractionSeries& series, const History& history, int horizon) const {
  const int cells = series.cell_count();
  CohortPath path{Grid(horizon + 1, cells), std::vector<double>(cells), std::vector<double>(cells)};
  for (int cell = 0; cell < cells; ++cell) {
    const double logit = history.logit(series, cell);
    for (int h = 0; h <= horizon; ++h) path.logits(h, cell) = logit;
  }
  if (!series.any_modelled()) return path;
  for (int sex = 0; sex < kSexes; ++sex) {
    const int first_cell = sex * series.age_count() + series.first_age;
    const Observed observed = observe(series, history, first_cell);
    const std::vector<double> trend = period_trend(observed, history);
    const std::vector<double> kept = retention(observed, trend);
    std::vector<double> lead = cohort_lead(observed, history);
    std::vector<double> lead_left(ladder_.rungs(), 1.0);
    std::vector<double> change(ladder_.rungs());
    double trend_left = 1;
    for (int h = 1; h <= horizon; ++h) {
      grow_older(lead);
      grow_older(lead_left);
      trend_left *= kTrendDamping;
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

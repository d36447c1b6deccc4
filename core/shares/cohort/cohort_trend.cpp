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

// For each age, the weighted mean of the steps' rates, shrunk towards zero by its sampling error. `rates` are
// by [age][step].
std::vector<Doubles> recent_rates(const History& history, const std::vector<Doubles>& noise,
                                  const std::vector<Doubles>& rates) {
  const CohortConstants& constants = history.constants();
  std::vector<Doubles> recent(noise.size());
  if (history.steps().empty()) return recent;
  std::vector<Doubles> kept = noise;
  for (Doubles& value : kept)
    value = -1 / (constants.shortest_memory + root_of(value) / constants.noise_per_year);
  portable::exp_each(kept);
  std::vector<Doubles> weights(history.steps().size());
  std::vector<double> per_year(weights.size());
  for (size_t s = 0; s < per_year.size(); ++s) per_year[s] = 1.0 / history.steps()[s].years;
  const double followed = history.trend_followed();
  const double credible = constants.largest_credible_rate;
  const Doubles* rate = rates.data();
  for (size_t age = 0; age < recent.size(); ++age) {
    history.weigh_steps(kept[age], weights);
    Doubles mean{};
    Doubles squares{};
    const double* part = per_year.data();
    for (const Doubles weight : weights) {
      mean += weight * *rate++;
      squares += weight * weight * *part++;
    }
    recent[age] = mean * (followed / (1 + noise[age] * squares / (credible * credible)));
  }
  return recent;
}

// By [year][cell].
Grid smoothed_grid(const FractionSeries& series, const History& history) {
  Grid logits(history.last() + 1, series.cell_count());
  for (int cell = 0; cell < logits.columns; ++cell) {
    const std::vector<double> own = smoothed_logits(series, history, cell);
    for (int year = 0; year < logits.rows; ++year) logits(year, cell) = own[year];
  }
  return logits;
}

// A median needs this many steps to tell the usual from a few unusual years.
constexpr int kStepsForMedian = 8;

// Leaves `kept` of the distance of each step's rate from the median of all.
void draw_to_median(std::span<Doubles> rates, Doubles kept, std::vector<Doubles>& scratch) {
  if ((kept[kMale] == 1 && kept[kFemale] == 1) || size_of(rates) < kStepsForMedian) return;
  scratch.assign(rates.begin(), rates.end());
  const Doubles usual = median_of_few(scratch);
  for (Doubles& rate : rates) rate = kept == 1 ? rate : usual + kept * (rate - usual);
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

CohortTrend::Observed CohortTrend::observe(const FractionSeries& series, const History& history) const {
  const BySexes blank(ladder_.groups());
  const int steps = size_of(history.steps());
  Observed observed{blank, blank, blank, BySexes(ladder_.groups() * steps)};
  BySexes scratch;
  const Grid smoothed = history.reversion() > 0 ? smoothed_grid(series, history) : Grid();
  const Grid& logits = history.reversion() > 0 ? smoothed : series.logits;
  for (int group = 0; group < ladder_.groups(); ++group) {
    Doubles boldness{};
    for (int sex = 0; sex < kSexes; ++sex) {
      const int cell = sex * series.age_count() + series.first_age + group;
      observed.logits[group][sex] = history.logit(series, cell);
      observed.noise[group][sex] =
          history.sampling_variance(series, cell) * std::min(ladder_.width(group) / 5, 1.0);
      observed.rareness[group][sex] = history.rareness(series, cell);
      boldness[sex] = history.boldness(observed.rareness[group][sex]);
    }
    const int men = series.first_age + group;
    const int women = men + series.age_count();
    const std::span<Doubles> rates = std::span(observed.rates).subspan(group * steps, steps);
    Doubles* rate = rates.data();
    for (const auto [to, years, years_ago] : history.steps()) {
      *rate++ =
          Doubles{change_is_observed(series, to, men) ? logits(to, men) - logits(to - 1, men) : 0.0,
                  change_is_observed(series, to, women) ? logits(to, women) - logits(to - 1, women) : 0.0} /
          static_cast<double>(years);
    }
    draw_to_median(rates, boldness, scratch);
  }
  return observed;
}

CohortTrend::BySexes CohortTrend::period_trend(const Observed& observed, const History& history) const {
  return ladder_.to_rungs(smooth(smoother_, recent_rates(history, observed.noise, observed.rates)));
}

// Each past rate is read at the age that the cohort had in the middle of that step.
CohortTrend::BySexes CohortTrend::cohort_lead(const Observed& observed, const History& history) const {
  const int steps = size_of(history.steps());
  BySexes rates = ladder_.to_rungs(observed.rates, steps);
  // From the oldest down, so that each rung is read before it is written.
  for (int s = 0; s < steps; ++s) {
    const PastStep& step = history.steps()[s];
    const int later = (step.years_ago + (step.years - 1) / 2) * steps;
    const int earlier = (step.years_ago + step.years / 2) * steps;
    Doubles* const rate = rates.data() + s;
    int at = (ladder_.rungs() - 1) * steps;
    for (; at >= earlier; at -= steps) rate[at] = (rate[at - later] + rate[at - earlier]) / 2;
    for (; at > 0; at -= steps) rate[at] = rate[0];
  }
  return recent_rates(history, ladder_.to_rungs(observed.noise), rates);
}

// If people leave one side of a fraction at the same rate in two cohorts, the gap between the cohorts'
// logits shrinks in proportion to the growth of the other side: widowhood wears down a lead in couples.
CohortTrend::BySexes CohortTrend::retention(const Observed& observed, const BySexes& period_trend,
                                            const CohortConstants& constants) const {
  const BySexes rareness = ladder_.to_rungs(observed.rareness);
  const BySexes logits = ladder_.to_rungs(smooth(smoother_, observed.logits));
  BySexes kept(ladder_.rungs());
  BySexes shrinking_side(kept);
  for (int rung = 0; rung < ladder_.rungs(); ++rung) {
    const Doubles cohort_change = logits[rung] - logits[std::max(rung - 1, 0)] + period_trend[rung];
    shrinking_side[rung] = cohort_change > 0 ? -logits[rung] : logits[rung];
    kept[rung] = lesser(cohort_change, -cohort_change);
  }
  portable::logistic_each(shrinking_side);
  for (int rung = 0; rung < ladder_.rungs(); ++rung) {
    const double youthful_loss =
        constants.youthful_loss * std::max(constants.settled_age - ladder_.age_at(rung), 0.0);
    kept[rung] = kept[rung] * shrinking_side[rung] - youthful_loss - constants.rare_loss * rareness[rung];
  }
  portable::exp_each(kept);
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
  const Observed observed = observe(series, history);
  const BySexes trend = period_trend(observed, history);
  const BySexes kept = retention(observed, trend, history.constants());
  // By cohort, from the youngest. Those that are still to come have the lead of the youngest rung.
  BySexes leads = cohort_lead(observed, history);
  leads.insert(leads.begin(), horizon, Doubles(leads.front()));
  BySexes leads_left(leads.size(), both(1));
  BySexes changes(ladder_.rungs());
  const auto for_each_cell = [&](const BySexes& by_rung, auto use) {
    for (int group = 0; group < ladder_.groups(); ++group) {
      const Doubles value = ladder_.at_group(by_rung, group);
      use(series.first_age + group, value[kMale]);
      use(series.age_count() + series.first_age + group, value[kFemale]);
    }
  };
  double trend_left = 1;
  for (int h = 1; h <= horizon; ++h) {
    trend_left *= history.constants().trend_damping;
    const Doubles* lead = &leads[horizon - h];
    Doubles* left = &leads_left[horizon - h];
    left[0] = left[1];
    const Doubles* retained = kept.data();
    const Doubles* of_age = trend.data();
    for (Doubles& change : changes) {
      const Doubles own = *left++ *= *retained++;
      change += own * *lead++ + (1 - own) * trend_left * *of_age++;
    }
    for_each_cell(changes, [&](int cell, double change) {
      if (series.modelled(cell)) path.logits(h, cell) += change;
    });
  }
  for_each_cell(trend, [&](int cell, double value) { path.period_trend[cell] = value; });
  for_each_cell(kept, [&](int cell, double value) { path.retention[cell] = value; });
  return path;
}

}  // namespace hearthcast

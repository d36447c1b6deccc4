#include "core/shares/cohort/cohort_errors.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/numerics/portable_math.h"
#include "core/numerics/statistics.h"
#include "core/shares/cohort/cohort_noise.h"
#include "core/shares/correlations.h"

namespace hearthcast {
namespace {

// Sampling noise below this variance moves the expected share by under half a per cent of itself.
constexpr double kNegligibleVariance = 0.01;

double trend_profile(int years_ahead, const CohortConstants& constants) {
  const double lives = years_ahead / constants.life_of_trend_error;
  return years_ahead / std::sqrt(1 + lives * lives);
}

double sampling_profile(int years_ahead, const CohortConstants& constants) {
  return std::sqrt(constants.sampling_variances *
                   (1 - portable::pow(constants.sampling_persistence, years_ahead)));
}

ErrorTerm cohort_term(ErrorSource source, const std::vector<double>& scale,
                      double (*profile)(int, const CohortConstants&), int horizon,
                      const CohortConstants& constants) {
  ErrorTerm term;
  term.source = source;
  term.scale = scale;
  term.follows_cohorts = true;
  for (int h = 0; h <= horizon; ++h) term.profile[kMale].push_back(profile(h, constants));
  term.profile[kFemale] = term.profile[kMale];
  return term;
}

Correlations for_width(Correlations correlations, int age_width) {
  return {rescale_age_correlation(correlations.age, 5, age_width), correlations.sex};
}

}  // namespace

std::vector<double> CohortSpread::total(int years_ahead, const CohortConstants& constants) const {
  const double lasting = trend_profile(years_ahead, constants);
  const double sampled = sampling_profile(years_ahead, constants);
  const double of_trend = constants.shock_variance * years_ahead + lasting * lasting;
  const double of_sampling = sampled * sampled;
  std::vector<double> scale(trend.size());
  for (size_t cell = 0; cell < scale.size(); ++cell) {
    scale[cell] =
        std::sqrt(of_trend * trend[cell] * trend[cell] + of_sampling * sampling[cell] * sampling[cell] +
                  (walk.empty() ? 0.0 : years_ahead * walk[cell] + noise[cell]));
  }
  return scale;
}

DefaultSpread::DefaultSpread(const AgeLadder& ladder, const CohortConstants& constants)
    : ladder_(ladder), smoother_(ladder.smoother(constants.slope_smoothing)) {}

CohortSpread DefaultSpread::operator()(const ShareData& data, int fraction, const History& history,
                                       const std::vector<double>& changes) const {
  const CohortConstants& constants = history.constants();
  const FractionSeries& series = data.fractions[fraction];
  CohortSpread spread{std::vector<double>(series.cell_count()), std::vector<double>(series.cell_count())};
  spread.walk = spread.noise = step_variances(series, history);
  const double lasting = (1 - history.reversion()) * part_of_five_ages(series);
  for (double& variance : spread.walk) variance *= lasting;
  for (double& variance : spread.noise)
    variance *= history.reversion() / 2 * (1 + filter_gain(history.reversion()));
  // A survey's own steps have measured some of this.
  const double timing = constants.timing_error * (1 - history.reversion());
  const double unseen = constants.unseen_trend * (1 - history.trust());
  const double of_census =
      constants.census_error * constants.census_error * std::min(history.gap() / 9.0, 1.0);
  std::vector<double> logits(ladder_.groups());
  std::vector<double> squared_slopes(ladder_.groups());
  for (int sex = 0; sex < kSexes; ++sex) {
    const int first_cell = sex * series.age_count() + series.first_age;
    for (int group = 0; group < ladder_.groups(); ++group)
      logits[group] = history.logit(series, first_cell + group);
    for (int group = 0; group < ladder_.groups(); ++group) {
      squared_slopes[group] = ladder_.slope(logits, group) * ladder_.slope(logits, group);
    }
    const std::vector<double> steepness = smooth(smoother_, squared_slopes);
    for (int group = 0; group < ladder_.groups(); ++group) {
      const int cell = first_cell + group;
      const double variance = history.sampling_variance(series, cell);
      const double rarity = history.rarity(series, cell);
      const double of_change = changes.empty() ? 0.0 : constants.error_per_change * changes[cell];
      spread.trend[cell] =
          std::sqrt(constants.even_split_error * constants.even_split_error * rarity * std::sqrt(rarity) +
                    timing * timing * steepness[group] + unseen * unseen + of_change * of_change + of_census);
      // With a handful of people the binomial variance of a logit overstates what can happen to a count.
      spread.sampling[cell] = std::sqrt(variance / (1 + variance));
    }
  }
  return spread;
}

std::vector<ErrorTerm> cohort_error_terms(const CohortSpread& spread, std::vector<double> loadings,
                                          int age_width, int horizon, const CohortConstants& constants) {
  ErrorTerm shocks = random_walk_term(spread.trend, for_width(constants.shock_correlations, age_width));
  for (double& scale : shocks.scale) scale *= std::sqrt(constants.shock_variance);
  for (size_t cell = 0; cell < spread.walk.size(); ++cell) {
    if (spread.walk[cell] > 0)
      shocks.scale[cell] = std::sqrt(shocks.scale[cell] * shocks.scale[cell] + spread.walk[cell]);
  }
  ErrorTerm trend = cohort_term(ErrorSource::kDrift, spread.trend, trend_profile, horizon, constants);
  trend.correlations = for_width(constants.trend_correlations, age_width);
  trend.loadings = std::move(loadings);
  ErrorTerm new_trends =
      drift_term(std::vector(spread.trend.size(), constants.new_trend_error), trend.correlations, horizon);
  for (std::vector<double>& profile : new_trends.profile) {
    for (double& years : profile) years = std::max(years - constants.record_horizon, 0.0);
  }
  std::vector<ErrorTerm> terms{
      shocks, trend, cohort_term(ErrorSource::kFit, spread.sampling, sampling_profile, horizon, constants),
      new_trends};
  if (sum(spread.noise) > 0) {
    ErrorTerm& noise = terms.emplace_back(ErrorTerm{
        ErrorSource::kFit, spread.noise, for_width(constants.noise_correlations, age_width), {0, 0}});
    for (double& scale : noise.scale) scale = std::sqrt(scale);
  }
  for (ErrorTerm& term : terms) term.degrees_of_freedom = constants.degrees_of_freedom;
  return terms;
}

// For noise of variance v, the logit l must become about l + v tanh(l / d) / 2, with d = 2 + v / 2: that is
// right to first order at any share, and exact for a rare one, whose noise is lognormal.
Grid centring_of(const Grid& point, const CohortSpread& spread, const CohortConstants& constants) {
  Grid shifts;
  const double of_t = constants.degrees_of_freedom / (constants.degrees_of_freedom - 2.0);
  for (int h = 1; constants.keeps_small_counts && h < point.rows; ++h) {
    const double profile = sampling_profile(h, constants);
    for (int cell = 0; cell < point.columns; ++cell) {
      const double variance = of_t * profile * profile * spread.sampling[cell] * spread.sampling[cell];
      if (variance < kNegligibleVariance) continue;
      if (shifts.rows == 0) shifts = Grid(point.rows, point.columns);
      shifts(h, cell) = variance * (portable::logistic(point(h, cell) / (1 + variance / 4)) - 0.5);
    }
  }
  return shifts;
}

}  // namespace hearthcast

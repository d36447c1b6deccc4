#include "core/shares/cohort/cohort_errors.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/numerics/portable_math.h"
#include "core/shares/correlations.h"

namespace hearthcast {
namespace {

// The error in the trend, in logits a year, has three parts.
// That of a fraction which halves its age group. It grows with the rarity of the smaller side.
constexpr double kEvenSplitError = 0.002;
constexpr double kGreatestRarity = 100;
// Events come earlier or later in life, by this many years a year, which matters where a profile is steep.
constexpr double kTimingError = 0.045;
constexpr double kSlopeSmoothing = 5;  // Years.
// A typical trend, which is all error where the table is too short to show it.
constexpr double kUnseenTrend = 0.02;

// The variance of a year's shock, as a multiple of that of the trend.
constexpr double kShockVariance = 2;
// No trend lasts for ever, and so no error in one: it levels off towards this many years' worth.
constexpr double kLifeOfTrendError = 40;
// Sampling noise of the jump-off, the trend and the outcome, in binomial variances, and the part of it that
// is still to come after each year, as the same people stay in their positions.
constexpr double kSamplingVariances = 3;
constexpr double kSamplingPersistence = 0.83;

// Trends arise that no record of kRecordHorizon years can show. Their error starts after that, in logits a
// year, and is the same for every table.
constexpr double kNewTrendError = 0.01;

// Between ages five years apart, and between the sexes.
constexpr Correlations kShockCorrelations{0.65, 0.65};
constexpr Correlations kTrendCorrelations{0.8, 0.7};

double trend_profile(int years_ahead) {
  const double lives = years_ahead / kLifeOfTrendError;
  return years_ahead / std::sqrt(1 + lives * lives);
}

double sampling_profile(int years_ahead) {
  return std::sqrt(kSamplingVariances * (1 - portable::pow(kSamplingPersistence, years_ahead)));
}

ErrorTerm cohort_term(ErrorSource source, const std::vector<double>& scale, double (*profile)(int),
                      int horizon) {
  ErrorTerm term;
  term.source = source;
  term.scale = scale;
  term.follows_cohorts = true;
  for (int h = 0; h <= horizon; ++h) term.profile[kMale].push_back(profile(h));
  term.profile[kFemale] = term.profile[kMale];
  return term;
}

Correlations for_width(Correlations correlations, int age_width) {
  return {rescale_age_correlation(correlations.age, 5, age_width), correlations.sex};
}

}  // namespace

std::vector<double> CohortSpread::total(int years_ahead) const {
  const double of_trend =
      kShockVariance * years_ahead + trend_profile(years_ahead) * trend_profile(years_ahead);
  const double of_sampling = sampling_profile(years_ahead) * sampling_profile(years_ahead);
  std::vector<double> scale(trend.size());
  for (size_t cell = 0; cell < scale.size(); ++cell) {
    scale[cell] =
        std::sqrt(of_trend * trend[cell] * trend[cell] + of_sampling * sampling[cell] * sampling[cell]);
  }
  return scale;
}

DefaultSpread::DefaultSpread(const AgeLadder& ladder)
    : ladder_(ladder), smoother_(ladder.smoother(kSlopeSmoothing)) {}

CohortSpread DefaultSpread::operator()(const ShareData& data, int fraction, const History& history) const {
  const FractionSeries& series = data.fractions[fraction];
  CohortSpread spread{std::vector<double>(series.cell_count()), std::vector<double>(series.cell_count())};
  const double unseen = kUnseenTrend * (1 - history.trust());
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
      // The sampling variance over that of an even split of the whole age group.
      const double rarity =
          std::clamp(variance * data.table.population(history.last(), cell) / 4, 1.0, kGreatestRarity);
      spread.trend[cell] = std::sqrt(kEvenSplitError * kEvenSplitError * rarity * std::sqrt(rarity) +
                                     kTimingError * kTimingError * steepness[group] + unseen * unseen);
      // With a handful of people the binomial variance of a logit overstates what can happen to a count.
      spread.sampling[cell] = std::sqrt(variance / (1 + variance));
    }
  }
  return spread;
}

std::vector<ErrorTerm> cohort_error_terms(const CohortSpread& spread, std::vector<double> loadings,
                                          int age_width, int horizon) {
  ErrorTerm shocks = random_walk_term(spread.trend, for_width(kShockCorrelations, age_width));
  for (double& scale : shocks.scale) scale *= std::sqrt(kShockVariance);
  ErrorTerm trend = cohort_term(ErrorSource::kDrift, spread.trend, trend_profile, horizon);
  trend.correlations = for_width(kTrendCorrelations, age_width);
  trend.loadings = std::move(loadings);
  ErrorTerm new_trends =
      drift_term(std::vector(spread.trend.size(), kNewTrendError), trend.correlations, horizon);
  for (std::vector<double>& profile : new_trends.profile) {
    for (double& years : profile) years = std::max(years - kRecordHorizon, 0.0);
  }
  std::vector<ErrorTerm> terms{
      shocks, trend, cohort_term(ErrorSource::kFit, spread.sampling, sampling_profile, horizon), new_trends};
  for (ErrorTerm& term : terms) term.degrees_of_freedom = kCohortDegreesOfFreedom;
  return terms;
}

}  // namespace hearthcast

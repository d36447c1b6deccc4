#include "core/shares/cohort/cohort_history.h"

#include <algorithm>
#include <numbers>

#include "core/numerics/portable_math.h"

namespace hearthcast {

History::History(const FractionSeries& series, int last, const CohortConstants& constants, double reversion)
    : constants_(&constants), reversion_(reversion), last_(last) {
  const double noise = reversion * part_of_five_ages(series);
  noise_in_trend_ = noise / (noise + 1 - reversion);
  for (auto step = series.steps.rbegin(); step != series.steps.rend(); ++step) {
    const int years_ago = series.years[last] - series.years[step->to];
    if (years_ago < 0 || years_ago >= constants.longest_memory) continue;
    steps_.push_back({step->to, step->years, years_ago});
    years_of_change_ += step->years;
  }
}

double History::trust() const {
  const double years_spanned = years_of_change_ + 1;
  return years_of_change_ >= constants_->years_for_full_trend ? 1.0 : 1 - 1 / (years_spanned * years_spanned);
}

double History::trend_followed() const {
  double followed = trust() * std::max(0.0, 1 - constants_->trend_lost_to_reversion * noise_in_trend_);
  for (int year = 0; year < gap(); ++year) followed *= constants_->census_damping;
  return followed;
}

Grid History::weights(std::span<const double> memories) const {
  Grid weights(size_of(steps_), size_of(memories));
  std::vector<double> of_memory(steps_.size());
  for (int m = 0; m < weights.columns; ++m) {
    weigh_steps(portable::exp(-1 / memories[m]), of_memory);
    for (int s = 0; s < weights.rows; ++s) weights(s, m) = of_memory[s];
  }
  return weights;
}

double History::logit(const FractionSeries& series, int cell) const {
  int year = last_;
  while (year > 0 && !occupied(series, year, cell)) --year;
  return series.logits(year, cell);
}

double History::sampling_variance(const FractionSeries& series, int cell) const {
  return 1 / (series.of(last_, cell) + 0.5) + 1 / (series.against(last_, cell) + 0.5);
}

double History::rarity(const FractionSeries& series, int cell) const {
  return std::clamp(sampling_variance(series, cell) * series.persons(last_, cell) / 4, 1.0,
                    constants_->greatest_rarity);
}

double History::rareness(const FractionSeries& series, int cell) const {
  const double rare = rarity(series, cell) / constants_->rare_from;
  return rare > 1 ? portable::log(rare) / std::numbers::ln2 : 0.0;
}

double part_of_five_ages(const FractionSeries& series) {
  return std::min(typical_age_width(series.ages) / 5.0, 1.0);
}

}  // namespace hearthcast

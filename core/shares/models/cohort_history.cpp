#include "core/shares/models/cohort_history.h"

#include "core/numerics/portable_math.h"
#include "core/numerics/statistics.h"

namespace hearthcast {
namespace {

constexpr int kLongestMemory = 20;  // Years.

bool occupied(const FractionSeries& series, int year, int cell) {
  return series.of(year, cell) + series.against(year, cell) > 0;
}

}  // namespace

History::History(const FractionSeries& series, int last) : last_(last) {
  for (auto step = series.steps.rbegin(); step != series.steps.rend(); ++step) {
    const int years_ago = series.years[last] - series.years[step->to];
    if (years_ago < 0 || years_ago >= kLongestMemory) continue;
    steps_.push_back({step->to, step->years, years_ago});
    years_of_change_ += step->years;
  }
}

double History::trust() const {
  const double years_spanned = years_of_change_ + 1;
  return years_of_change_ >= kYearsForFullTrend ? 1.0 : 1 - 1 / (years_spanned * years_spanned);
}

std::vector<double> History::weights(double memory) const {
  const double kept_each_year = portable::exp(-1 / memory);
  std::vector<double> weights(steps_.size());
  double remembered = 1;
  for (int s = 0, years_ago = 0; s < size_of(steps_); ++s) {
    for (; years_ago < steps_[s].years_ago + steps_[s].years; ++years_ago) {
      if (years_ago >= steps_[s].years_ago) weights[s] += remembered;
      remembered *= kept_each_year;
    }
  }
  const double total = sum(weights);
  for (double& weight : weights) weight /= total;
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

bool change_is_observed(const FractionSeries& series, int to, int cell) {
  return series.modelled(cell) && occupied(series, to, cell) && occupied(series, to - 1, cell);
}

}  // namespace hearthcast

#include "core/summaries/answers.h"

#include <algorithm>
#include <functional>

#include "core/planning/homes.h"
#include "core/summaries/summary.h"

namespace hearthcast {
namespace {

constexpr int kBins = 40;

template <typename Test>
double share_where(const std::vector<float>& sample, Test test) {
  return static_cast<double>(std::count_if(sample.begin(), sample.end(), test)) / size_of(sample);
}

template <typename Test>
std::vector<double> by_year(const SeriesPaths& paths, Test test) {
  std::vector<double> shares(paths.years + 1);
  for (int ahead = 0; ahead <= paths.years; ++ahead)
    shares[ahead] = share_where(paths.in_year(paths.jump_off + ahead), test);
  return shares;
}

std::vector<float> less(std::vector<float> sample, const std::vector<float>& other) {
  std::transform(sample.begin(), sample.end(), other.begin(), sample.begin(), std::minus<>());
  return sample;
}

Interval interval_of(const std::vector<float>& sample, double interval) {
  const std::vector<double> at = Summariser({(1 - interval) / 2, 0.5, (1 + interval) / 2})(sample).quantiles;
  return {at[0], at[1], at[2]};
}

double share_always_inside(const SeriesPaths& paths, const Question& question) {
  std::vector<float> inside(paths.count(), 1);
  for (int year = paths.jump_off + 1; year <= question.year; ++year) {
    const std::vector<float> sample = paths.in_year(year);
    const Interval band = interval_of(sample, question.interval);
    for (size_t path = 0; path < sample.size(); ++path) {
      if (sample[path] < band.low || sample[path] > band.high) inside[path] = 0;
    }
  }
  return share_where(inside, [](float flag) { return flag > 0; });
}

void add_histogram(const std::vector<float>& sample, Answer& answer) {
  const Interval range = interval_of(sample, 0.998);
  const double width = (range.high - range.low) / kBins;
  if (!(width > 0)) return;
  for (int edge = 0; edge <= kBins; ++edge) answer.edges.push_back(range.low + edge * width);
  answer.shares.assign(kBins, 0.0);
  for (const float value : sample) {
    answer.shares[static_cast<int>(std::clamp((value - range.low) / width, 0.0, kBins - 1.0))] +=
        1.0 / size_of(sample);
  }
}

}  // namespace

std::vector<float> SeriesPaths::in_year(int year) const {
  check_between("The year", year, jump_off, jump_off + years);
  std::vector<float> sample(count(), static_cast<float>(jump_off_value));
  if (year > jump_off) std::copy_n(values.begin() + (year - jump_off - 1) * count(), count(), sample.begin());
  return sample;
}

Answer answer_question(const SeriesPaths& paths, const Question& question) {
  check_between("The interval", question.interval, 0, 1);
  check_between("The vacancy rate", question.vacancy, 0, 0.9);
  check_between("The cost of a shortage", question.shortage_cost, 0.001, 1000);
  const std::vector<float> sample = paths.in_year(question.year);
  Answer answer;
  answer.chance_above_threshold =
      share_where(sample, [&](float value) { return value > question.threshold; });
  answer.chance_below_jump_off = chances_of_decline(paths)[question.year - paths.jump_off];
  const std::vector<float> change = less(sample, paths.in_year(question.since));
  answer.change = interval_of(change, question.interval);
  answer.chance_of_rise =
      share_where(change, [&](float value) { return value > paths.jump_off_value * 1e-6; });
  answer.always_inside = share_always_inside(paths, question);

  const auto dwellings = [&](double households) { return dwellings_for(households, question.vacancy); };
  const Interval demand = interval_of(sample, question.interval);
  answer.dwellings = {dwellings(demand.low), dwellings(demand.median), dwellings(demand.high)};
  answer.dwellings_at_jump_off = dwellings(paths.jump_off_value);
  answer.chance_that_plan_suffices = question.shortage_cost / (1 + question.shortage_cost);
  answer.plan = dwellings(Summariser({answer.chance_that_plan_suffices})(sample).quantiles[0]);
  add_histogram(sample, answer);
  return answer;
}

std::vector<double> chances_above(const SeriesPaths& paths, double level) {
  return by_year(paths, [level](float value) { return value > level; });
}

std::vector<double> chances_of_decline(const SeriesPaths& paths) {
  // Paths are floats, so a series that stands still may miss the observed value by rounding.
  const double level = paths.jump_off_value * (1 - 1e-6);
  return by_year(paths, [level](float value) { return value < level; });
}

SeriesPaths difference(const SeriesPaths& paths, const SeriesPaths& other) {
  if (paths.count() != other.count()) refuse("A difference needs the same number of paths on both sides.");
  SeriesPaths result;
  result.jump_off = std::max(paths.jump_off, other.jump_off);
  result.years = std::min(paths.jump_off + paths.years, other.jump_off + other.years) - result.jump_off;
  if (result.years < 1) refuse("The two forecasts have no year in common.");
  for (int year = result.jump_off + 1; year <= result.jump_off + result.years; ++year) {
    const std::vector<float> gap = less(paths.in_year(year), other.in_year(year));
    result.values.insert(result.values.end(), gap.begin(), gap.end());
  }
  return result;
}

}  // namespace hearthcast

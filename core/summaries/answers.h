// Questions that need whole paths, not one year's quantiles.
#pragma once

#include <vector>

#include "core/numerics/checks.h"

namespace hearthcast {

// One series on every path.
struct SeriesPaths {
  int jump_off = 0;
  double jump_off_value = 0;
  int years = 0;
  std::vector<float> values;  // [years ahead - 1][path]

  int count() const { return size_of(values) / years; }
  // From the jump-off year, in which all paths agree, to the last.
  std::vector<float> in_year(int year) const;
};

struct Question {
  int year = 0;
  int since = 0;  // The year that the change is measured from.
  double threshold = 0;
  double interval = 0.8;
  double vacancy = 0;        // The share of all dwellings that stands empty.
  double shortage_cost = 1;  // The cost of one too few, over the cost of one too many.
};

struct Interval {
  double low = 0;
  double median = 0;
  double high = 0;
};

struct Answer {
  double chance_above_threshold = 0;
  double chance_below_jump_off = 0;
  // Path by path, so that it reflects how the two years are correlated.
  Interval change;
  double chance_of_rise = 0;
  // The share of paths that stay inside the interval in every year up to the one asked for.
  double always_inside = 0;
  Interval dwellings;
  double dwellings_at_jump_off = 0;
  // With costs that are linear in the error, the expected loss is least at the quantile
  // shortage_cost / (1 + shortage_cost). Christiansen and Keilman (2013, section 6) advise this reasoning.
  double plan = 0;
  double chance_that_plan_suffices = 0;
  // A histogram: one more edge than shares. Values beyond the edges count in the outer bins.
  std::vector<double> edges;
  std::vector<double> shares;
};

Answer answer_question(const SeriesPaths& paths, const Question& question);

// By year from the jump-off on, the share of paths above `level`.
std::vector<double> chances_above(const SeriesPaths& paths, double level);
// The same for paths below the jump-off.
std::vector<double> chances_of_decline(const SeriesPaths& paths);

// `paths` less `other`, path by path, from the later jump-off to the earlier end.
SeriesPaths difference(const SeriesPaths& paths, const SeriesPaths& other);

}  // namespace hearthcast

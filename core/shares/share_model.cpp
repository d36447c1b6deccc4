#include "core/shares/share_model.h"

#include <algorithm>
#include <utility>

namespace hearthcast {

ShareData observe(Table table, Classification classification, FractionTree tree, int min_age,
                  std::vector<int> breaks) {
  std::vector<FractionSeries> fractions = observe_fractions(table, tree, min_age, breaks);
  return {std::move(table), std::move(classification), std::move(tree),
          min_age,          std::move(breaks),         std::move(fractions)};
}

ShareData observe_like(const ShareData& like, const OtherTable& other) {
  const std::string name = "The table of " + other.name;
  check_table(other.table, name);
  const std::vector<int> ages = widened_ages(other.table.ages, typical_age_width(like.table.ages));
  return observe(regroup_ages(classify(other.table, like.classification, name), ages, name),
                 like.classification, like.tree, like.min_age, other.breaks);
}

FractionFit held_fit(const FractionSeries& series, int horizon) {
  FractionFit fit;
  fit.point = Grid(horizon + 1, series.cell_count());
  for (int h = 0; h <= horizon; ++h)
    std::copy(series.jump_off.begin(), series.jump_off.end(), fit.point.row(h).begin());
  fit.residuals = Grid(size_of(series.years), series.cell_count(), kNone);
  return fit;
}

void apply_drift(FractionFit& fit, int cell, double drift, const FractionOptions& options) {
  for (int h = 0; h < fit.point.rows; ++h)
    fit.point(h, cell) += drift * std::min(h, options.trend_years.value_or(h));
}

Estimate tested_estimate(std::string group, std::string parameter, double value, double standard_error) {
  return {std::move(group), std::move(parameter), value, standard_error,
          standard_error > 0 ? value / standard_error : kNone};
}

std::string cell_group(const FractionSeries& series, int cell) {
  return text(sex_name(cell / series.age_count()), " ", age_label(series.ages, cell % series.age_count()));
}

void add_age_curves(FractionFit& fit, const FractionSeries& series, const std::string& name,
                    const std::vector<double>& by_cell) {
  for (int sex = 0; sex < kSexes; ++sex) {
    Curve curve{name, sex_name(sex), {}, {}};
    for (int age = 0; age < series.age_count(); ++age) {
      const int cell = sex * series.age_count() + age;
      if (!series.modelled(cell)) continue;
      curve.x.push_back(series.ages[age]);
      curve.y.push_back(by_cell[cell]);
    }
    fit.curves.push_back(std::move(curve));
  }
}

}  // namespace hearthcast

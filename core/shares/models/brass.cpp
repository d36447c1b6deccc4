// Brass's relational model as a random walk with drift (Keilman 2016, eq. 9): the yearly change of a
// logit is a + b * standard(x) + an innovation, where the standard is the mean logit of that sex and age.
//
// The forecast variance is that of Keilman's slides with their misprint mended:
// h sigma^2 + h^2 (Var a + 2 standard Cov(a, b) + standard^2 Var b).
#include <algorithm>
#include <cmath>

#include "core/numerics/linear_algebra.h"
#include "core/numerics/statistics.h"
#include "core/shares/correlations.h"
#include "core/shares/model_list.h"
#include "core/shares/models/models.h"

namespace hearthcast {
namespace {

using Pool = std::vector<const FractionSeries*>;

struct SexGroup {
  std::string name;
  int first_sex;
  int last_sex;

  std::vector<int> cells(const FractionSeries& series) const {
    std::vector<int> found;
    for (int cell = first_sex * series.age_count(); cell < (last_sex + 1) * series.age_count(); ++cell) {
      if (series.modelled(cell)) found.push_back(cell);
    }
    return found;
  }
};

std::vector<double> standard_of(const FractionSeries& series) {
  std::vector<double> standard(series.cell_count());
  for (int cell = 0; cell < series.cell_count(); ++cell) standard[cell] = mean(series.logits.column(cell));
  return standard;
}

// A step of g years is divided by sqrt(g), which gives every row the variance of one year.
LeastSquares regress_changes(const Pool& pool, const SexGroup& group) {
  Grid design(0, 2);
  std::vector<double> changes;
  for (const FractionSeries* series : pool) {
    const std::vector<double> standard = standard_of(*series);
    for (const int cell : group.cells(*series)) {
      for (const Step& step : series->steps) {
        const double root = std::sqrt(step.years);
        design.values.insert(design.values.end(), {root, root * standard[cell]});
        changes.push_back((series->logits(step.to, cell) - series->logits(step.to - 1, cell)) / root);
      }
    }
  }
  design.rows = size_of(changes);
  return least_squares(design, changes);
}

// The paper's first stage: each year's logits on the standard, by sex. Straight lines through these
// intercepts and slopes are what justifies the model.
void add_first_stage(FractionFit& fit, const FractionSeries& series, const std::vector<double>& standard) {
  for (int sex = 0; sex < kSexes; ++sex) {
    const std::vector<int> cells = SexGroup{"", sex, sex}.cells(series);
    if (cells.size() < 2) continue;
    Grid design(size_of(cells), 2, 1.0);
    for (int i = 0; i < design.rows; ++i) design(i, 1) = standard[cells[i]];
    Grid logits(size_of(series.years), design.rows);
    for (int year = 0; year < logits.rows; ++year) {
      for (int i = 0; i < design.rows; ++i) logits(year, i) = series.logits(year, cells[i]);
    }
    const Grid lines = coefficients_of_each(design, logits);
    fit.curves.push_back({"first_stage_a", sex_name(sex), series.years, lines.column(0)});
    fit.curves.push_back({"first_stage_b", sex_name(sex), series.years, lines.column(1)});
  }
}

void add_estimates(FractionFit& fit, const std::string& group, const LeastSquares& line) {
  fit.estimates.insert(fit.estimates.end(),
                       {tested_estimate(group, "a", line.coefficients[0], std::sqrt(line.covariance(0, 0))),
                        tested_estimate(group, "b", line.coefficients[1], std::sqrt(line.covariance(1, 1))),
                        {group, "covariance_ab", line.covariance(0, 1)},
                        {group, "innovation_sd", line.residual_sd},
                        {group, "r_squared", line.r_squared}});
}

// The first series of the pool is the one to forecast.
FractionFit fit_fraction(const Pool& pool, const FractionOptions& options, int horizon) {
  const FractionSeries& series = *pool.front();
  FractionFit fit = held_fit(series, horizon);
  if (!series.any_modelled()) return fit;
  const FractionSeries& longest =
      **std::max_element(pool.begin(), pool.end(),
                         [](const auto* a, const auto* b) { return a->steps.size() < b->steps.size(); });
  require_steps(longest, 1, "The Brass model");

  const std::vector<double> standard = standard_of(series);
  std::vector<double> drift(series.cell_count());
  std::vector<double> innovation_sd = drift;
  // The errors of a and b as loadings on two independent draws, by Cholesky's factor of their covariance.
  std::vector<double> first_loading = drift;
  std::vector<double> second_loading = drift;
  Grid longest_residuals(size_of(longest.years), longest.cell_count(), kNone);
  const std::vector<SexGroup> groups =
      options.sexes_apart ? std::vector<SexGroup>{{"male", kMale, kMale}, {"female", kFemale, kFemale}}
                          : std::vector<SexGroup>{{"both", kMale, kFemale}};
  for (const SexGroup& group : groups) {
    if (group.cells(series).empty()) continue;
    const LeastSquares line = regress_changes(pool, group);
    add_estimates(fit, group.name, line);
    fit.degrees_of_freedom += line.degrees_of_freedom;
    const double a_sd = std::sqrt(line.covariance(0, 0));
    const double b_with_a = a_sd > 0 ? line.covariance(0, 1) / a_sd : 0.0;
    const double b_alone = std::sqrt(std::max(0.0, line.covariance(1, 1) - b_with_a * b_with_a));
    for (const int cell : group.cells(series)) {
      drift[cell] = line.coefficients[0] + line.coefficients[1] * standard[cell];
      apply_drift(fit, cell, drift[cell], options);
      innovation_sd[cell] = line.residual_sd;
      first_loading[cell] = a_sd + b_with_a * standard[cell];
      second_loading[cell] = b_alone * standard[cell];
    }
    auto residual = line.residuals.begin();
    for (const FractionSeries* member : pool) {
      for (const int cell : group.cells(*member)) {
        for (const Step& step : member->steps) {
          if (member == &series) fit.residuals(step.to, cell) = *residual;
          if (member == &longest) longest_residuals(step.to, cell) = *residual;
          ++residual;
        }
      }
    }
  }

  Correlations correlations = estimate_correlations(longest_residuals);
  correlations.age = rescale_age_correlation(correlations.age, typical_age_width(longest.ages),
                                             typical_age_width(series.ages));
  record_correlations(fit, correlations);
  const Correlations of_parameters{1, options.sexes_apart ? correlations.sex : 1};
  fit.errors = {random_walk_term(innovation_sd, correlations),
                drift_term(first_loading, of_parameters, horizon),
                drift_term(second_loading, of_parameters, horizon)};
  add_age_curves(fit, series, "standard", standard);
  add_age_curves(fit, series, "drift", drift);
  add_first_stage(fit, series, standard);
  return fit;
}

}  // namespace

std::vector<FractionFit> fit_brass(const ModelInput& input) {
  std::vector<ShareData> others;
  for (const OtherTable& other : input.model.pool) others.push_back(observe_like(input.data, other));
  std::vector<FractionFit> fits;
  for (int f = 0; f < size_of(input.data.fractions); ++f) {
    Pool pool{&input.data.fractions[f]};
    for (const ShareData& other : others) pool.push_back(&other.fractions[f]);
    fits.push_back(fit_fraction(pool, input.options[f], input.horizon));
  }
  return fits;
}

ShareModelEntry brass_model() {
  return {.id = "brass",
          .fit = fit_brass,
          .name = "Brass: one trend for all ages",
          .errors_name = "Brass",
          .equation = "ξ(x, t + 1) = ξ(x, t) + a + b · ξˢ(x) + e(x, t)",
          .explanation =
              "The standard ξˢ is the average age profile of the fitting years. Each year, a moves the whole "
              "profile up or down and b makes it steeper or flatter. With only two numbers for the trend, "
              "the profile keeps its shape, but changes that differ by age are missed."};
}

}  // namespace hearthcast

#include "core/shares/cohort/cohort_record.h"

#include <algorithm>
#include <cmath>

#include "core/numerics/statistics.h"

namespace hearthcast {

double TrackRecord::shrunk(double absolute_errors, double weights, double prior) const {
  if (weights <= 0) return prior;
  const double measured = absolute_errors / weights / constants_.mean_absolute_error;
  return (constants_.weight_of_default * prior + evidence_ * measured) /
         (constants_.weight_of_default + evidence_);
}

TrackRecord::TrackRecord(const ShareData& data, const AgeLadder& ladder, const CohortConstants& constants)
    : data_(data),
      constants_(constants),
      smoother_(ladder.smoother(constants.record_smoothing)),
      precision_(size_of(data.fractions), data.table.cell_count()),
      absolute_errors_(precision_),
      weights_(precision_),
      products_(precision_.rows, precision_.rows),
      residuals_(precision_.rows, Grid(size_of(data.table.years), precision_.columns, kNone)) {
  const History now(data.fractions.front(), size_of(data.table.years) - 1);
  for (int f = 0; f < precision_.rows; ++f) {
    for (int cell = 0; cell < precision_.columns; ++cell) {
      precision_(f, cell) =
          std::min(1 / std::sqrt(now.sampling_variance(data.fractions[f], cell)), constants.full_precision);
    }
  }
}

// Errors are summed step by step, so that a step with a break in it can be left out.
void TrackRecord::add(int origin, const std::vector<CohortPath>& paths,
                      const std::vector<CohortSpread>& spreads, bool smoothed) {
  const int horizon = constants_.record_horizon;
  // Errors are weighted by their horizon, since long ones say most about the trend. This is the sum.
  const double weight_of_forecast = horizon * (horizon + 1) / 2.0;
  Grid errors(precision_.rows, precision_.columns);
  // A smoothed start differs from the last observation, from which the steps are summed.
  for (int f = 0; smoothed && f < errors.rows; ++f) {
    for (int cell = 0; cell < errors.columns; ++cell)
      errors(f, cell) = data_.fractions[f].logits(origin, cell) - paths[f].logits(0, cell);
  }
  for (const Step& step : data_.fractions.front().steps) {
    const int h = data_.table.years[step.to] - data_.table.years[origin];
    if (h <= 0 || h > horizon) continue;
    const double weight = h * step.years / weight_of_forecast;
    Grid standardised(errors.rows, errors.columns);
    Grid weights(errors.rows, errors.columns);
    for (int f = 0; f < errors.rows; ++f) {
      const FractionSeries& series = data_.fractions[f];
      const std::vector<double> scale = spreads[f].total(h, constants_);
      for (int cell = 0; cell < errors.columns; ++cell) {
        if (!change_is_observed(series, step.to, cell)) continue;
        errors(f, cell) += series.logits(step.to, cell) - series.logits(step.to - 1, cell) -
                           (paths[f].logits(h, cell) - paths[f].logits(h - step.years, cell));
        if (step.to == origin + 1) residuals_[f](step.to, cell) = errors(f, cell) / std::sqrt(step.years);
        standardised(f, cell) = errors(f, cell) / scale[cell];
        weights(f, cell) = weight * precision_(f, cell);
      }
    }
    score(standardised, weights);
    evidence_ += weight;
  }
}

void TrackRecord::score(const Grid& standardised, const Grid& weights) {
  std::vector<double> weighted(weights.rows);
  for (int cell = 0; cell < weights.columns; ++cell) {
    for (int f = 0; f < weights.rows; ++f) {
      absolute_errors_(f, cell) += weights(f, cell) * std::abs(standardised(f, cell));
      weights_(f, cell) += weights(f, cell);
      weighted[f] = std::sqrt(weights(f, cell)) * std::clamp(standardised(f, cell),
                                                             -constants_.largest_correlated_error,
                                                             constants_.largest_correlated_error);
      for (int other = 0; other <= f; ++other) products_(f, other) += weighted[f] * weighted[other];
    }
  }
}

double TrackRecord::overall_factor() const {
  return shrunk(sum(absolute_errors_.values), sum(weights_.values), constants_.default_factor);
}

std::vector<double> TrackRecord::factors(int fraction) const {
  const int ages = data_.table.age_count();
  const int first_age = data_.fractions[fraction].first_age;
  const auto near_each_age = [&](const Grid& sums) {
    std::vector<double> both_sexes;
    for (int age = first_age; age < ages; ++age)
      both_sexes.push_back(sums(fraction, age) + sums(fraction, ages + age));
    return smooth(smoother_, both_sexes);
  };
  const std::vector<double> errors = near_each_age(absolute_errors_);
  const std::vector<double> weights = near_each_age(weights_);
  const double overall = overall_factor();
  std::vector<double> by_cell(kSexes * ages, overall);
  for (int age = first_age; age < ages; ++age) {
    by_cell[age] = by_cell[ages + age] = shrunk(errors[age - first_age], weights[age - first_age], overall);
  }
  return by_cell;
}

// Shrinking towards independence also keeps the matrix positive definite.
Grid TrackRecord::loadings() const {
  const double credibility = evidence_ / (evidence_ + constants_.weight_of_default);
  Grid lower(products_.rows, products_.rows);
  for (int f = 0; f < lower.rows; ++f) {
    for (int other = 0; other <= f; ++other) {
      const double scale = std::sqrt(products_(f, f) * products_(other, other));
      double left = other == f ? 1.0 : scale > 0 ? credibility * products_(f, other) / scale : 0.0;
      for (int k = 0; k < other; ++k) left -= lower(f, k) * lower(other, k);
      lower(f, other) = other == f ? std::sqrt(left) : left / lower(other, other);
    }
  }
  return lower;
}

}  // namespace hearthcast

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
      observed_precision_(size_of(data.table.years), size_of(precision_.values)),
      absolute_errors_(precision_),
      weights_(precision_),
      products_(precision_.rows, precision_.rows),
      residuals_(precision_.rows, Grid(size_of(data.table.years), precision_.columns, kNone)) {
  const History now(data.fractions.front(), size_of(data.table.years) - 1);
  for (int f = 0; f < precision_.rows; ++f) {
    for (int cell = 0; cell < precision_.columns; ++cell) {
      precision_(f, cell) =
          std::min(1 / std::sqrt(now.sampling_variance(data.fractions[f], cell)), constants.full_precision);
      for (int to = 1; to < observed_precision_.rows; ++to) {
        if (change_is_observed(data.fractions[f], to, cell))
          observed_precision_(to, f * precision_.columns + cell) = precision_(f, cell);
      }
    }
  }
}

void TrackRecord::add(int origin, const std::vector<CohortPath>& paths,
                      const std::vector<CohortSpread>& spreads, bool smoothed) {
  add_errors(origin, errors_of(origin, paths, spreads, smoothed));
}

std::vector<Step> TrackRecord::steps_after(int origin) const {
  std::vector<Step> steps;
  for (const Step& step : data_.fractions.front().steps) {
    const int h = data_.table.years[step.to] - data_.table.years[origin];
    if (h > 0 && h <= constants_.record_horizon) steps.push_back(step);
  }
  return steps;
}

int TrackRecord::error_count(int origin) const {
  return (1 + size_of(steps_after(origin))) * size_of(precision_.values);
}

// Errors are summed step by step, so that a step with a break in it can be left out.
std::vector<double> TrackRecord::errors_of(int origin, const std::vector<CohortPath>& paths,
                                           const std::vector<CohortSpread>& spreads, bool smoothed) const {
  Grid errors(precision_.rows, precision_.columns);
  // A smoothed start differs from the last observation, from which the steps are summed.
  for (int f = 0; smoothed && f < errors.rows; ++f) {
    for (int cell = 0; cell < errors.columns; ++cell)
      errors(f, cell) = data_.fractions[f].logits(origin, cell) - paths[f].logits(0, cell);
  }
  std::vector<double> all(error_count(origin));
  std::fill_n(all.begin(), errors.values.size(), kNone);
  double* standardised = all.data() + errors.values.size();
  for (const Step& step : steps_after(origin)) {
    const int h = data_.table.years[step.to] - data_.table.years[origin];
    for (int f = 0; f < errors.rows; ++f, standardised += errors.columns) {
      const FractionSeries& series = data_.fractions[f];
      const std::vector<double> scale = spreads[f].total(h, constants_);
      for (int cell = 0; cell < errors.columns; ++cell) {
        if (!change_is_observed(series, step.to, cell)) continue;
        errors(f, cell) += series.logits(step.to, cell) - series.logits(step.to - 1, cell) -
                           (paths[f].logits(h, cell) - paths[f].logits(h - step.years, cell));
        if (step.to == origin + 1) all[f * errors.columns + cell] = errors(f, cell) / std::sqrt(step.years);
        standardised[cell] = errors(f, cell) / scale[cell];
      }
    }
  }
  return all;
}

void TrackRecord::add_errors(int origin, std::span<const double> errors) {
  const int horizon = constants_.record_horizon;
  // Errors are weighted by their horizon, since long ones say most about the trend. This is the sum.
  const double weight_of_forecast = horizon * (horizon + 1) / 2.0;
  const std::span<const double> residuals = errors;
  for (const Step& step : steps_after(origin)) {
    for (int f = 0; step.to == origin + 1 && f < precision_.rows; ++f)
      std::copy_n(&residuals[f * precision_.columns], precision_.columns, residuals_[f].row(step.to).begin());
    const int h = data_.table.years[step.to] - data_.table.years[origin];
    const double weight = h * step.years / weight_of_forecast;
    errors = errors.subspan(precision_.values.size());
    score(step, weight, errors);
    evidence_ += weight;
  }
}

// Two cells at a time, but for the products, whose order of summing is part of the result.
void TrackRecord::score(const Step& step, double weight, std::span<const double> standardised) {
  const int cells = precision_.columns;
  const double* const precision = observed_precision_.row(step.to).data();
  const Doubles largest = both(constants_.largest_correlated_error);
  std::vector<double> weighted(precision_.values.size());
  for (int at = 0; at < size_of(weighted); at += 2) {
    const Doubles own = weight * load_pair(precision + at);
    const Doubles error = load_pair(&standardised[at]);
    store_pair(&absolute_errors_.values[at],
               load_pair(&absolute_errors_.values[at]) + own * greater(error, -error));
    store_pair(&weights_.values[at], load_pair(&weights_.values[at]) + own);
    store_pair(&weighted[at], root_of(own) * lesser(greater(error, -largest), largest));
  }
  // Two sums at a time, so that neither waits for itself.
  for (int f = 0; f < products_.rows; ++f) {
    for (int other = 0; other <= f; other += 2) {
      const int next = std::min(other + 1, f);
      Doubles sums{products_(f, other), products_(f, next)};
      for (int cell = 0; cell < cells; ++cell)
        sums += weighted[f * cells + cell] *
                Doubles{weighted[other * cells + cell], weighted[next * cells + cell]};
      products_(f, other) = sums[0];
      products_(f, next) = sums[1];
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

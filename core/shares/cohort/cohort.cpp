#include "core/shares/cohort/cohort.h"

#include <algorithm>

#include "core/shares/cohort/cohort_households.h"
#include "core/shares/cohort/cohort_record.h"
#include "core/shares/model_list.h"

namespace hearthcast {
namespace {

// Past forecasts start within this many years of the jump-off, and rest on at least two years of change.
constexpr int kYearsOfRecord = 20;
constexpr int kLeastYearsOfChange = 2;

class CohortModel {
 public:
  explicit CohortModel(const ShareData& data)
      : data_(data),
        ladder_(data.table.ages, data.fractions.front().first_age),
        trend_(ladder_),
        default_spread_(ladder_),
        headship_(data) {}

  std::vector<CohortPath> paths(const History& history, int horizon) const {
    std::vector<CohortPath> all;
    all.reserve(data_.fractions.size());
    for (const FractionSeries& series : data_.fractions)
      all.push_back(trend_.project(series, history, horizon));
    reconcile_households(data_, headship_, history, all);
    return all;
  }

  std::vector<CohortSpread> spreads(const History& history) const {
    std::vector<CohortSpread> all(data_.fractions.size());
    for (int f = 0; f < size_of(all); ++f) all[f] = default_spread_(data_, f, history);
    return all;
  }

  TrackRecord record() const {
    TrackRecord record(data_, ladder_);
    const std::vector<int>& years = data_.table.years;
    for (int origin = 0; origin + 1 < size_of(years); ++origin) {
      const History history(data_.fractions.front(), origin);
      const int years_since = years.back() - years[origin];
      if (years_since > kYearsOfRecord || history.years_of_change() < kLeastYearsOfChange) continue;
      record.add(origin, paths(history, std::min(years_since, kRecordHorizon)), spreads(history));
    }
    return record;
  }

 private:
  const ShareData& data_;
  AgeLadder ladder_;
  CohortTrend trend_;
  DefaultSpread default_spread_;
  Headship headship_;
};

FractionFit point_fit(const FractionSeries& series, const CohortPath& path, const FractionOptions& options) {
  FractionFit fit = held_fit(series, path.logits.rows - 1);
  if (!series.any_modelled()) return fit;
  for (int cell = 0; cell < series.cell_count(); ++cell) {
    if (!series.modelled(cell)) continue;
    for (int h = 1; h < fit.point.rows; ++h) {
      fit.point(h, cell) = path.logits(std::min(h, options.trend_years.value_or(h)), cell);
    }
    fit.estimates.push_back({cell_group(series, cell), "period_trend", path.period_trend[cell]});
    fit.estimates.push_back({cell_group(series, cell), "cohort_retention", path.retention[cell]});
  }
  add_age_curves(fit, series, "period_trend", path.period_trend);
  add_age_curves(fit, series, "cohort_retention", path.retention);
  return fit;
}

void add_errors(const ModelInput& input, const TrackRecord& record, std::vector<CohortSpread> spreads,
                std::vector<FractionFit>& fits) {
  const Grid loadings = record.loadings();
  for (int f = 0; f < size_of(fits); ++f) {
    const FractionSeries& series = input.data.fractions[f];
    if (!series.any_modelled()) continue;
    const std::vector<double> factors = record.factors(f);
    for (int cell = 0; cell < series.cell_count(); ++cell) {
      spreads[f].trend[cell] *= factors[cell];
      spreads[f].sampling[cell] *= factors[cell];
    }
    const std::span<const double> own = loadings.row(f).first(f + 1);
    fits[f].errors = cohort_error_terms(spreads[f], {own.begin(), own.end()}, typical_age_width(series.ages),
                                        input.horizon);
    fits[f].residuals = record.residuals(f);
    fits[f].estimates.push_back({"both", "error_factor", record.overall_factor()});
    fits[f].estimates.push_back({"both", "past_forecasts", record.evidence()});
    add_age_curves(fits[f], series, "drift_sd", spreads[f].trend);
  }
}

std::string short_series_notice(const History& history) {
  if (history.steps().empty()) {
    return "The cohort model has no recent change to follow, so shares stay as at the jump-off and the "
           "intervals "
           "have a default width. Two censuses or six years of data would give it a trend.";
  }
  return text("The cohort model has only ", history.years_of_change(), " of the ", kYearsForFullTrend,
              " years of change that it needs, so it follows the trend in part and widens its intervals.");
}

}  // namespace

std::vector<FractionFit> fit_cohort(const ModelInput& input) {
  const ShareData& data = input.data;
  if (data.fractions.empty()) return {};
  const CohortModel model(data);
  const History history(data.fractions.front(), size_of(data.table.years) - 1);
  const std::vector<CohortPath> paths = model.paths(history, input.horizon);
  std::vector<FractionFit> fits(paths.size());
  for (size_t f = 0; f < fits.size(); ++f) fits[f] = point_fit(data.fractions[f], paths[f], input.options[f]);

  std::vector<std::string>& notices = fits.front().notices;
  if (history.trust() < 1) notices.push_back(short_series_notice(history));
  if (!input.needs_errors) return fits;
  const TrackRecord record = model.record();
  add_errors(input, record, model.spreads(history), fits);
  if (notices.empty() && record.evidence() < 1) {
    notices.emplace_back(
        "The table is too short for the cohort model to measure its own past errors, so the intervals have "
        "close to their default width.");
  }
  return fits;
}

ShareModelEntry cohort_model() {
  return {.id = "cohort",
          .fit = fit_cohort,
          .name = "Cohort: following generations",
          .errors_name = "From the cohort model’s record",
          .equation = "ξ(x, t + 1) = ξ(x, t) + k · lead(cohort) + (1 − k) · damped trend(x) + e(x, t)",
          .explanation =
              "A generation that differs from the one before it, by marrying less for instance, takes that "
              "lead along as it ages. It keeps the part k: little while it is young, and less where many "
              "people change position. The rest follows the fading trend of its age. The ranges are scaled "
              "by how far this model missed when run from earlier years of the same table."};
}

}  // namespace hearthcast

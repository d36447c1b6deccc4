#include "core/population/calibration.h"

#include <algorithm>
#include <cmath>

#include "core/numerics/portable_math.h"
#include "core/numerics/statistics.h"
#include "core/population/life_table.h"
#include "core/population/sensitivity.h"

namespace hearthcast {
namespace {

constexpr double kWidthOf80Percent = 2 * kNormal90;  // In standard deviations.
constexpr double kMortalityLastingShare = 0.05;

// Assumed, and the same for all countries.
constexpr double kDanishMortalityScale = 0.033;
constexpr double kDanishMigrationLastingShare = 0.3;
constexpr int kDanishMigrationRampYears = 20;  // The next years' migration is better known than later ones'.
// Fitted by scripts/calibrate-population.mjs.
constexpr double kDanishFertilityScale = 0.048;
constexpr double kDanishMigrationScale = 0.00215;  // Of the jump-off population.

// The last bounds serve for all later years.
int lead(const PublishedBounds& bounds, int year) { return std::min(year, size_of(bounds.lower) - 1); }

double sd_of(const PublishedBounds& bounds, int year) {
  return (bounds.upper[lead(bounds, year)] - bounds.lower[lead(bounds, year)]) / kWidthOf80Percent;
}

// The covariance of two weighted sums of one AR(1) process over the bands.
double band_covariance(std::span<const double> first, std::span<const double> second) {
  double total = 0;
  double first_below = 0;
  double second_below = 0;
  for (size_t band = 0; band < first.size(); ++band) {
    total += first[band] * (second[band] + second_below) + second[band] * first_below;
    first_below = (first_below + first[band]) * kBandCorrelation;
    second_below = (second_below + second[band]) * kBandCorrelation;
  }
  return total;
}

// The scales whose terms add up to these variances. A variance cannot fall, so there the scale is zero.
SourceScales scales_for(const std::vector<double>& variances, double lasting_share) {
  SourceScales scales{lasting_share, {}};
  double total = 0;
  double reached = 0;
  for (const double variance : variances) {
    const double carried = lasting_share * total;
    const double growth = std::max(0.0, variance - reached);
    scales.by_year.push_back(std::sqrt(carried * carried + growth) - carried);
    total += scales.by_year.back();
    reached += growth;
  }
  return scales;
}

SourceScales fertility_scales(const Projection& projection, const PublishedBounds& bounds) {
  std::vector<double> variances;
  for (int year = 0; year < size_of(projection.years); ++year) {
    const std::vector<double>& fertility = projection.years[year].fertility;
    std::vector<double> parts(band_count(projection.ages()));
    for (int age = 0; age < projection.ages(); ++age) parts[age / kBandWidth] += fertility[age];
    const double sd = sum(parts) / kWidthOf80Percent *
                      portable::log(bounds.upper[lead(bounds, year)] / bounds.lower[lead(bounds, year)]);
    variances.push_back(sd > 0 ? sd * sd / band_covariance(parts, parts) : 0.0);
  }
  return scales_for(variances, 0);
}

SourceScales mortality_scales(const Projection& projection, int sex, const PublishedBounds& bounds) {
  constexpr double kNudge = 1e-4;
  const int ages = projection.ages();
  std::vector<double> variances;
  for (int year = 0; year < size_of(projection.years); ++year) {
    const std::span<const double> rates =
        std::span(projection.years[year].death_rates).subspan(sex * ages, ages);
    const double expectancy = life_expectancy(rates);
    std::vector<double> effects(band_count(ages) + 1);
    // Two bands at a time.
    for (int band = 0; band < band_count(ages); band += 2) {
      const auto rate_at = [&](int age) {
        const int own = age / kBandWidth;
        const Doubles nudges{own == band ? 1 - kNudge : 1, own == band + 1 ? 1 - kNudge : 1};
        return lesser(rates[age] * nudges, both(kHighestDeathRate));
      };
      Doubles nudged{};
      walk_life_table<Doubles>(ages, rate_at, [&](int /*age*/, Doubles lived) { nudged += lived; });
      store_pair(&effects[band], (nudged - expectancy) / kNudge);
    }
    effects.pop_back();
    variances.push_back(sd_of(bounds, year) * sd_of(bounds, year) / band_covariance(effects, effects));
  }
  return scales_for(variances, kMortalityLastingShare);
}

// From the effects of errors in log rates to the effects of the standard terms that add up to them.
Grid effects_of_terms(Grid effects, const SourceScales& scales) {
  for (int band = 0; band < effects.columns; ++band) {
    double from_then_on = 0;
    for (int year = effects.rows - 1; year >= 0; --year) {
      from_then_on += effects(year, band);
      effects(year, band) = from_then_on * scales.by_year[year];
    }
  }
  return effects;
}

double term_covariance(const Grid& first, const Grid& second, double lasting_share) {
  double yearly = 0;
  for (int year = 0; year < first.rows; ++year) yearly += band_covariance(first.row(year), second.row(year));
  std::vector<double> first_total;
  std::vector<double> second_total;
  for (int band = 0; band < first.columns; ++band) {
    first_total.push_back(sum(first.column(band)));
    second_total.push_back(sum(second.column(band)));
  }
  return (1 - lasting_share) * yearly + lasting_share * band_covariance(first_total, second_total);
}

// Migration gets the variance of the total population that fertility and mortality leave. Where even a
// wholly lasting error is too small for that, its scales grow.
void fit_migration(ErrorScales& scales, const Projection& projection, const PopulationRates& rates) {
  const int years = std::min(kCalibrationYears, size_of(rates.population_bounds.lower));
  const Sensitivity total = sensitivity_of_total(projection, years);
  const Grid births = effects_of_terms(total.fertility, scales.fertility);
  const Grid men = effects_of_terms(total.mortality[kMale], scales.mortality[kMale]);
  const Grid women = effects_of_terms(total.mortality[kFemale], scales.mortality[kFemale]);
  const double sd = total.population * sd_of(rates.population_bounds, years - 1) /
                    rates.population.in(rates.first_forecast_year + years);
  const double left = sd * sd - term_covariance(births, births, 0) -
                      term_covariance(men, men, kMortalityLastingShare) -
                      term_covariance(women, women, kMortalityLastingShare) -
                      2 * kMortalitySexCorrelation * term_covariance(men, women, kMortalityLastingShare);
  Grid migrants = total.migration;
  for (int year = 0; year < years; ++year) migrants(year, 0) *= scales.migration.by_year[year];
  const double least = term_covariance(migrants, migrants, 0);
  const double most = term_covariance(migrants, migrants, 1);
  if (!(most > least)) return;
  scales.migration.lasting_share = std::clamp((left - least) / (most - least), 0.0, 1.0);
  for (double& scale : scales.migration.by_year) scale *= std::sqrt(std::max(1.0, left / most));
}

}  // namespace

ErrorScales scales_from_bounds(const Projection& projection, const PopulationRates& rates) {
  for (const PublishedBounds* bounds :
       {&rates.fertility_bounds, &rates.male_life_expectancy_bounds, &rates.female_life_expectancy_bounds,
        &rates.migration_bounds, &rates.population_bounds}) {
    if (!bounds->lower.empty()) continue;
    refuse("The rates of ", rates.name,
           " lack the published bounds that the calibration \"un\" is fitted to. Choose \"danish\".");
  }
  ErrorScales scales{fertility_scales(projection, rates.fertility_bounds),
                     {mortality_scales(projection, kMale, rates.male_life_expectancy_bounds),
                      mortality_scales(projection, kFemale, rates.female_life_expectancy_bounds)},
                     {}};
  const double size = sum(projection.jump_off) / rates.population.in(rates.first_forecast_year);
  for (int year = 0; year < size_of(projection.years); ++year)
    scales.migration.by_year.push_back(size * sd_of(rates.migration_bounds, year));
  fit_migration(scales, projection, rates);
  return scales;
}

ErrorScales danish_scales(const Projection& projection) {
  const auto constant = [&](double lasting_share, double scale) {
    return SourceScales{lasting_share, std::vector<double>(projection.years.size(), scale)};
  };
  const SourceScales mortality = constant(kMortalityLastingShare, kDanishMortalityScale);
  SourceScales migration =
      constant(kDanishMigrationLastingShare, kDanishMigrationScale * sum(projection.jump_off));
  for (int year = 0; year < kDanishMigrationRampYears; ++year)
    migration.by_year[year] *= (year + 1.0) / kDanishMigrationRampYears;
  return {constant(0, kDanishFertilityScale), {mortality, mortality}, migration};
}

}  // namespace hearthcast

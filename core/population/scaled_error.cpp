#include "core/population/scaled_error.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/numerics/lane_math.h"

namespace hearthcast {
namespace {

// Parts of Component::kPopulation. Part 0 belongs to the forecast `trend`.
constexpr int kFertilityPart = 1;
constexpr int kMortalityPart = 2;
constexpr int kMigrationPart = 3;
// Rates stay within a factor of 20 of the point forecast, which keeps extreme multipliers finite.
constexpr double kLargestLogError = 3;

}  // namespace

ScaledErrors::Source::Source(int sex_count, int band_count, double lasting_part, double factor)
    : sexes(sex_count),
      bands(band_count),
      lasting_share(lasting_part),
      multiplier(factor),
      largest_sum(lanes::all(kLargestLogError / lanes::kLn2)),
      lasting(sexes * bands),
      terms(lasting),
      sums(lasting),
      factors(lasting.size(), lanes::all(1)) {}

// Turns the independent normal values in `terms` into correlated ones with this variance.
void ScaledErrors::Source::correlate(double variance) {
  const Floats sd = lanes::all(std::sqrt(variance));
  const Floats fresh = lanes::all(std::sqrt(variance * (1 - kBandCorrelation * kBandCorrelation)));
  const Floats by_band = lanes::held(band_correlation);
  Floats* term = terms.data();
  for (int sex = 0; sex < sexes; ++sex) {
    const Floats* const end = term + bands;
    Floats last = *term++ *= sd;
    for (; term != end; ++term) *term = last = by_band * last + fresh * *term;
  }
  const Floats by_sex = lanes::held(sex_correlation);
  const Floats fresh_by_sex = lanes::sqrt(1.0F - by_sex * by_sex);
  const Floats* men = terms.data();
  for (Floats& women : std::span(terms).subspan(bands)) women = by_sex * *men++ + fresh_by_sex * women;
}

void ScaledErrors::Source::start(PathBlock block, int part, bool random) {
  active = random && multiplier > 0;
  std::fill(sums.begin(), sums.end(), Floats{});
  std::fill(factors.begin(), factors.end(), lanes::all(1));
  if (!active) return;
  stream = RandomLanes(block, Component::kPopulation, part);
  stream.fill_normal(terms);
  correlate(lasting_share);
  lasting = terms;
}

void ScaledErrors::Source::next_terms() {
  stream.fill_shocks(terms);
  correlate(1 - lasting_share);
}

void ScaledErrors::Source::accumulate(int sex, double scale) {
  const lanes::PowerConstants constants = lanes::kConstant.power.held();
  const Floats step = lanes::all(scale * multiplier / lanes::kLn2);
  const Floats highest = lanes::held(largest_sum);
  const Floats lowest = -highest;
  const Floats* term = &terms[sex * bands];
  const Floats* lasts = &lasting[sex * bands];
  Floats* factor = &factors[sex * bands];
  for (Floats& sum : std::span(sums).subspan(sex * bands, bands)) {
    sum += (*term++ + *lasts++) * step;
    *factor++ = lanes::power_of_two(lanes::max(lanes::min(sum, highest), lowest), constants);
  }
}

ScaledErrors::ScaledErrors(ErrorScales scales, const Uncertainty& uncertainty, int bands,
                           int first_mothers_band, int end_mothers_band)
    : scales_(std::move(scales)),
      bands_(bands),
      first_mothers_band_(first_mothers_band),
      fertility_(1, end_mothers_band - first_mothers_band, scales_.fertility.lasting_share,
                 uncertainty.fertility),
      mortality_(kSexes, bands, scales_.mortality[kMale].lasting_share, uncertainty.mortality),
      migration_(1, 1, scales_.migration.lasting_share, uncertainty.migration) {}

void ScaledErrors::start(PathBlock block, bool random) {
  year_ = 0;
  extra_migrants_ = Floats{};
  fertility_.start(block, kFertilityPart, random);
  mortality_.start(block, kMortalityPart, random);
  migration_.start(block, kMigrationPart, random);
}

void ScaledErrors::advance() {
  if (fertility_.active) {
    fertility_.next_terms();
    fertility_.accumulate(0, scales_.fertility.by_year[year_]);
  }
  if (mortality_.active) {
    mortality_.next_terms();
    for (int sex = 0; sex < kSexes; ++sex) mortality_.accumulate(sex, scales_.mortality[sex].by_year[year_]);
  }
  if (migration_.active) {
    migration_.next_terms();
    extra_migrants_ = (migration_.terms[0] + migration_.lasting[0]) *
                      lanes::all(scales_.migration.by_year[year_] * migration_.multiplier);
  }
  ++year_;
}

}  // namespace hearthcast

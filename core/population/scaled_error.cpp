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

void correlate(Floats leader, Floats& follower, double correlation) {
  follower = leader * static_cast<float>(correlation) +
             follower * static_cast<float>(std::sqrt(1 - correlation * correlation));
}

}  // namespace

ScaledErrors::Source::Source(int sex_count, int band_count, double lasting_part, double factor)
    : sexes(sex_count),
      bands(band_count),
      lasting_share(lasting_part),
      multiplier(factor),
      lasting(sexes * bands),
      terms(lasting),
      sums(lasting),
      factors(lasting.size(), lanes::all(1)) {}

void ScaledErrors::Source::draw(double variance) {
  stream.fill_normal(terms);
  const Floats sd = lanes::all(std::sqrt(variance));
  for (int base = 0; base < sexes * bands; base += bands) {
    for (int band = 1; band < bands; ++band)
      correlate(terms[base + band - 1], terms[base + band], kBandCorrelation);
  }
  for (int i = bands; i < sexes * bands; ++i) correlate(terms[i - bands], terms[i], kMortalitySexCorrelation);
  for (Floats& term : terms) term *= sd;
}

void ScaledErrors::Source::start(PathBlock block, int part, bool random) {
  active = random && multiplier > 0;
  std::fill(sums.begin(), sums.end(), Floats{});
  std::fill(factors.begin(), factors.end(), lanes::all(1));
  if (!active) return;
  stream = RandomLanes(block, Component::kPopulation, part);
  draw(lasting_share);
  lasting = terms;
}

void ScaledErrors::Source::next_terms() {
  draw(1 - lasting_share);
  for (size_t i = 0; i < terms.size(); ++i) terms[i] += lasting[i];
}

void ScaledErrors::Source::accumulate(int sex, double scale) {
  const Floats step = lanes::all(scale * multiplier);
  for (int i = sex * bands; i < (sex + 1) * bands; ++i) {
    sums[i] += terms[i] * step;
    factors[i] = lanes::exp(
        lanes::max(lanes::min(sums[i], lanes::all(kLargestLogError)), lanes::all(-kLargestLogError)));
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
    extra_migrants_ =
        migration_.terms[0] * lanes::all(scales_.migration.by_year[year_] * migration_.multiplier);
  }
  ++year_;
}

}  // namespace hearthcast

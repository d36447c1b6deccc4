#include "core/simulation/share_paths.h"

#include <algorithm>
#include <cmath>

#include "core/numerics/lane_math.h"

namespace hearthcast {
namespace {

// In place of a term's number, for the streams that fractions share.
constexpr int kSharedStream = 65535;

bool is_on(ErrorSource source, const Sources& sources) {
  return source == ErrorSource::kInnovation ? sources.innovation
         : source == ErrorSource::kDrift    ? sources.drift
                                            : sources.fit;
}

// The weight of a new draw beside one that is carried over with this correlation.
Floats fresh_weight(double correlation) { return lanes::all(std::sqrt(1 - correlation * correlation)); }

}  // namespace

SharePaths::SharePaths(const ShareData& data, const std::vector<FractionFit>& fits)
    : ages_(data.table.age_count()) {
  const int cells = data.table.cell_count();
  int most_normals = cells;
  for (size_t f = 0; f < fits.size(); ++f) {
    FractionPaths& fraction = fractions_.emplace_back();
    fraction.of = data.tree[f].of.front();
    fraction.against = data.tree[f].against.front();
    fraction.first_age = data.fractions[f].first_age;
    fraction.degrees_of_freedom = fits[f].degrees_of_freedom;
    fraction.point.assign(fits[f].point.values.begin(), fits[f].point.values.end());
    fraction.kinds = data.fractions[f].kinds;
    fraction.logits.resize(cells);
    most_normals = std::max(most_normals, fraction.degrees_of_freedom);
    for (int t = 0; t < size_of(fits[f].errors); ++t) {
      const ErrorTerm& spec = fits[f].errors[t];
      if (std::all_of(spec.scale.begin(), spec.scale.end(), [](double scale) { return scale == 0; }))
        continue;
      fraction.terms.push_back({spec, t, false, {}, std::vector<Floats>(cells), std::vector<Floats>(cells)});
      most_normals = std::max(most_normals, spec.degrees_of_freedom);
      if (!spec.follows_cohorts) continue;
      fraction.terms.back().cohorts = CohortField(spec, data.table.ages, fraction.first_age);
      const int needed = fraction.terms.back().cohorts.normals_needed();
      most_normals = std::max(most_normals, needed);
      shared_normals_.resize(std::max(shared_normals_.size(), spec.loadings.size()),
                             std::vector<Floats>(needed));
    }
  }
  normals_.resize(most_normals);
}

// Dividing all of a path's errors by one sqrt(chi-square / n) makes each of them Student's t. It stands
// for the error in the estimated variance, which lasts as long as the path.
Floats SharePaths::student_scale(PathBlock block, int fraction, int degrees) {
  if (degrees == 0) return lanes::all(1);
  const std::span<Floats> normals = std::span(normals_).first(degrees);
  RandomLanes(block, Component::kStudentScale, fraction).fill_normal(normals);
  Floats squares = lanes::all(1e-20);
  for (const Floats normal : normals) squares += normal * normal;
  return lanes::sqrt(lanes::all(degrees) / squares);
}

void SharePaths::start(PathBlock block, const Sources& sources) {
  years_ahead_ = 0;
  for (int f = 0; f < size_of(shared_normals_); ++f) {
    RandomLanes(block, Component::kShareError, f, kSharedStream).fill_normal(shared_normals_[f]);
  }
  for (int f = 0; f < size_of(fractions_); ++f) {
    for (Term& term : fractions_[f].terms) {
      term.on = is_on(term.spec.source, sources);
      if (!term.on) continue;
      const int degrees = term.spec.degrees_of_freedom;
      const Floats student =
          student_scale(block, f, degrees > 0 ? degrees : fractions_[f].degrees_of_freedom);
      term.stream = RandomLanes(block, Component::kShareError, f, term.number);
      for (size_t cell = 0; cell < term.scale.size(); ++cell) {
        term.scale[cell] = student * static_cast<float>(term.spec.scale[cell]);
        term.state[cell] = Floats{};
      }
      if (term.spec.follows_cohorts) {
        draw_cohorts(term);
      } else if (term.spec.lasting()) {
        draw(term, fractions_[f].first_age);
      }
    }
  }
}

void SharePaths::draw_cohorts(Term& term) {
  const std::span<Floats> normals = std::span(normals_).first(term.cohorts.normals_needed());
  if (term.spec.loadings.empty()) {
    term.stream.fill_normal(normals);
  } else {
    std::fill(normals.begin(), normals.end(), Floats{});
    for (size_t shared = 0; shared < term.spec.loadings.size(); ++shared) {
      const Floats loading = lanes::all(term.spec.loadings[shared]);
      for (size_t i = 0; i < normals.size(); ++i) normals[i] += loading * shared_normals_[shared][i];
    }
  }
  term.cohorts.draw(normals);
}

// state = persistence * state + scale * a standard normal field that is AR(1) over age and correlated
// between the sexes.
void SharePaths::draw(Term& term, int first_age) {
  const Correlations& correlations = term.spec.correlations;
  const bool one_draw = correlations.age == 1;
  term.stream.fill_normal(std::span(normals_).first(one_draw ? kSexes : kSexes * (ages_ - first_age)));
  const Floats by_age = lanes::all(correlations.age);
  const Floats fresh_by_age = fresh_weight(correlations.age);
  const Floats by_sex = lanes::all(correlations.sex);
  const Floats fresh_by_sex = fresh_weight(correlations.sex);
  const Floats men_persistence = lanes::all(term.spec.persistence[kMale]);
  const Floats women_persistence = lanes::all(term.spec.persistence[kFemale]);
  const int ages = ages_;
  const Floats* normal = normals_.data();
  const Floats* scale = term.scale.data();
  Floats* state = term.state.data();
  Floats men = normal[0];
  Floats women = by_sex * normal[0] + fresh_by_sex * normal[1];
  for (int age = first_age;;) {
    state[age] = men_persistence * state[age] + scale[age] * men;
    state[ages + age] = women_persistence * state[ages + age] + scale[ages + age] * women;
    if (++age == ages) break;
    if (one_draw) continue;
    normal += kSexes;
    men = by_age * men + fresh_by_age * normal[0];
    women = by_age * women + fresh_by_age * (by_sex * normal[0] + fresh_by_sex * normal[1]);
  }
}

void SharePaths::update_logits(FractionPaths& fraction) {
  const int cells = kSexes * ages_;
  Floats* logits = fraction.logits.data();
  const float* point = &fraction.point[years_ahead_ * cells];
  for (int cell = 0; cell < cells; ++cell) logits[cell] = lanes::all(point[cell]);
  for (Term& term : fraction.terms) {
    if (!term.on) continue;
    if (term.spec.follows_cohorts) {
      term.cohorts.add(years_ahead_, term.scale.data(), logits);
      continue;
    }
    if (!term.spec.lasting()) draw(term, fraction.first_age);
    const Floats* state = term.state.data();
    for (int sex = 0; sex < kSexes; ++sex) {
      const Floats weight = lanes::all(term.spec.lasting() ? term.spec.profile[sex][years_ahead_] : 1.0);
      for (int cell = sex * ages_ + fraction.first_age, end = (sex + 1) * ages_; cell < end; ++cell) {
        logits[cell] += weight * state[cell];
      }
    }
  }
}

void SharePaths::divide(const FractionPaths& fraction, std::span<Floats> shares) const {
  const int cells = kSexes * ages_;
  Floats* of = &shares[fraction.of * cells];
  Floats* against = &shares[fraction.against * cells];
  const Floats* whole = std::min(of, against);
  const Floats* logits = fraction.logits.data();
  const CellKind* kinds = fraction.kinds.data();
  for (int cell = 0; cell < cells; ++cell) {
    const Floats total = whole[cell];
    if (kinds[cell] >= CellKind::kAlwaysZero) {
      of[cell] = kinds[cell] == CellKind::kAlwaysOne ? total : Floats{};
      against[cell] = total - of[cell];
      continue;
    }
    // Both sides come from the odds, so a side near zero keeps its relative precision.
    const Floats odds = lanes::exp(logits[cell]);
    against[cell] = total / (odds + 1.0F);
    of[cell] = against[cell] * odds;
  }
}

void SharePaths::advance(std::span<Floats> shares) {
  ++years_ahead_;
  std::fill_n(shares.begin(), kSexes * ages_, lanes::all(1));
  for (FractionPaths& fraction : fractions_) {
    update_logits(fraction);
    divide(fraction, shares);
  }
}

}  // namespace hearthcast

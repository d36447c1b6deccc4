#include "core/simulation/share_paths.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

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
    : ages_(data.table.age_count()), normals_(data.table.cell_count()) {
  for (size_t f = 0; f < fits.size(); ++f) {
    FractionPaths& fraction = fractions_.emplace_back();
    fraction.of = data.tree[f].of.front();
    fraction.against = data.tree[f].against.front();
    fraction.first_age = data.fractions[f].first_age;
    fraction.degrees_of_freedom = fits[f].degrees_of_freedom;
    fraction.point.assign(fits[f].point.values.begin(), fits[f].point.values.end());
    fraction.kinds = data.fractions[f].kinds;
    fraction.logits.resize(fraction.kinds.size());
    for (size_t i = 0; i < fraction.point.size(); ++i) {
      const CellKind kind = fraction.kinds[i % fraction.kinds.size()];
      const float odds = lanes::exp(lanes::all(fraction.point[i]))[0];
      fraction.parts.push_back(kind == CellKind::kAlwaysZero  ? Parts{0, 1}
                               : kind == CellKind::kAlwaysOne ? Parts{1, 0}
                                                              : Parts{odds / (odds + 1), 1 / (odds + 1)});
    }
    for (int t = 0; t < size_of(fits[f].errors); ++t)
      add_term(fraction, fits[f].errors[t], t, data.table.ages);
    if (!fraction.terms.empty()) continue;
    fraction.first_age = ages_;
    std::fill(fraction.kinds.begin(), fraction.kinds.end(), CellKind::kHeld);
  }
}

void SharePaths::add_term(FractionPaths& fraction, const ErrorTerm& spec, int number,
                          const std::vector<int>& ages) {
  if (std::all_of(spec.scale.begin(), spec.scale.end(), [](double scale) { return scale == 0; })) return;
  const std::vector<Floats> by_cell(spec.scale.size());
  Term term{spec, number, false, -1, {}, by_cell, by_cell};
  for (int t = size_of(fraction.terms) - 1; t >= 0 && spec.lasting() && !spec.follows_cohorts; --t) {
    const ErrorTerm& earlier = fraction.terms[t].spec;
    if (earlier.source == spec.source && earlier.profile == spec.profile && !earlier.follows_cohorts)
      term.joins = t;
  }
  if (spec.follows_cohorts) {
    term.cohorts = CohortField(spec, ages, fraction.first_age);
    shared_normals_.resize(std::max(shared_normals_.size(), spec.loadings.size()),
                           std::vector<Floats>(term.cohorts.normals_needed()));
  }
  normals_.resize(std::max({size_of(normals_), fraction.degrees_of_freedom, spec.degrees_of_freedom,
                            term.cohorts.normals_needed()}));
  fraction.terms.push_back(std::move(term));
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
        // The sums that this adds to are the joined term's state, or else logits that are written anew.
        draw(term, fractions_[f].first_age,
             (term.joins < 0 ? fractions_[f].logits : fractions_[f].terms[term.joins].state).data());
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
// between the sexes. The new state is added to `sums`.
template <bool kOneDraw>
void SharePaths::add_field(Term& term, int first_age, Floats* sums) {
  const Correlations& correlations = term.spec.correlations;
  const int ages = ages_;
  term.stream.fill_normal(std::span(normals_).first(kOneDraw ? kSexes : kSexes * (ages - first_age)));
  const Floats by_age = lanes::all(correlations.age);
  const Floats by_sex = lanes::all(correlations.sex);
  const Floats fresh_by_age = fresh_weight(correlations.age);
  const Floats fresh_by_sex = fresh_weight(correlations.sex);
  const Floats men_persistence = lanes::all(term.spec.persistence[kMale]);
  const Floats women_persistence = lanes::all(term.spec.persistence[kFemale]);
  const Floats* normal = normals_.data();
  const Floats* scale = term.scale.data();
  Floats* state = term.state.data();
  Floats men = normal[0];
  Floats women = by_sex * normal[0] + fresh_by_sex * normal[1];
  for (int age = first_age;;) {
    sums[age] += state[age] = men_persistence * state[age] + scale[age] * men;
    sums[ages + age] += state[ages + age] = women_persistence * state[ages + age] + scale[ages + age] * women;
    if (++age == ages) break;
    if constexpr (!kOneDraw) {
      normal += kSexes;
      men = by_age * men + fresh_by_age * normal[0];
      women = by_age * women + fresh_by_age * (by_sex * normal[0] + fresh_by_sex * normal[1]);
    }
  }
}

void SharePaths::draw(Term& term, int first_age, Floats* sums) {
  if (term.spec.correlations.age == 1) {
    add_field<true>(term, first_age, sums);
  } else {
    add_field<false>(term, first_age, sums);
  }
}

void SharePaths::update_logits(FractionPaths& fraction) {
  const int ages = ages_;
  const int first_age = fraction.first_age;
  Floats* logits = fraction.logits.data();
  const float* point = &fraction.point[years_ahead_ * kSexes * ages];
  const auto set_logits = [&](auto value_of) {
    for (int age = first_age; age < ages; ++age) {
      logits[age] = value_of(kMale, age);
      logits[ages + age] = value_of(kFemale, ages + age);
    }
  };
  // The first lasting term is added in the same pass that reads the point forecast.
  bool started = false;
  for (const Term& term : fraction.terms) {
    if (!term.on || term.joins >= 0 || term.spec.follows_cohorts || !term.spec.lasting()) continue;
    const Floats* state = term.state.data();
    const std::array size{lanes::all(term.spec.profile[kMale][years_ahead_]),
                          lanes::all(term.spec.profile[kFemale][years_ahead_])};
    if (std::exchange(started, true)) {
      set_logits([&](int sex, int cell) { return logits[cell] + size[sex] * state[cell]; });
    } else {
      set_logits([&](int sex, int cell) { return point[cell] + size[sex] * state[cell]; });
    }
  }
  if (!started) set_logits([&](int /*sex*/, int cell) { return lanes::all(point[cell]); });
  for (Term& term : fraction.terms) {
    if (!term.on) continue;
    if (term.spec.follows_cohorts) {
      term.cohorts.add(years_ahead_, term.scale.data(), logits);
    } else if (!term.spec.lasting()) {
      draw(term, first_age, logits);
    }
  }
}

void SharePaths::divide(const FractionPaths& fraction, std::span<Floats> shares) const {
  const int ages = ages_;
  const Floats* logits = fraction.logits.data();
  Floats* of = &shares[fraction.of * kSexes * ages];
  Floats* against = &shares[fraction.against * kSexes * ages];
  const Floats* whole = std::min(of, against);
  const Parts* parts = &fraction.parts[years_ahead_ * kSexes * ages];
  const CellKind* kinds = fraction.kinds.data();
  for (int cell = 0; cell < kSexes * ages; ++cell) {
    const Floats total = whole[cell];
    if (kinds[cell] == CellKind::kModelled) {
      const lanes::Odds odds = lanes::odds(logits[cell]);
      const Floats unit = total / (odds.of + odds.against);
      of[cell] = unit * odds.of;
      against[cell] = unit * odds.against;
    } else {
      of[cell] = total * parts[cell].of;
      against[cell] = total * parts[cell].against;
    }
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

#include "core/error_fields/error_paths.h"

#include <algorithm>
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

bool lasts_by_age(const ErrorTerm& spec) { return spec.lasting() && !spec.follows_cohorts; }

}  // namespace

[[gnu::cold]] ErrorPaths::ErrorPaths(const ShareData& data, const std::vector<FractionFit>& fits, double unit)
    : fractions_(fits.size()),
      zeros_(data.table.age_count() - age_group_of(data.table.ages, data.min_age)),
      sums_(zeros_),
      normals_(data.table.cell_count()) {
  for (size_t f = 0; f < fits.size(); ++f) {
    auto& [degrees_of_freedom, terms, steps] = fractions_[f];
    degrees_of_freedom = fits[f].degrees_of_freedom;
    normals_.resize(std::max(size_of(normals_), degrees_of_freedom));

    for (const bool by_age : {true, false}) {
      for (int number = 0; number < size_of(fits[f].errors); ++number) {
        const ErrorTerm& spec = fits[f].errors[number];
        const bool none =
            std::all_of(spec.scale.begin(), spec.scale.end(), [](double sd) { return sd == 0; });
        if (none || lasts_by_age(spec) != by_age) continue;
        Term term = make_term(spec, data.fractions[f], unit);
        term.number = number;
        for (int t = size_of(terms) - 1; t >= 0 && by_age; --t) {
          if (terms[t].spec.source == spec.source && terms[t].spec.profile == spec.profile) term.joins = t;
        }
        terms.push_back(std::move(term));
      }
    }
  }
}

ErrorPaths::Term ErrorPaths::make_term(const ErrorTerm& spec, const FractionSeries& series, double unit) {
  Term term;
  term.spec = spec;
  term.field = CorrelatedField(spec.correlations);
  unit *= CorrelatedField::unit(spec.correlations);
  for (int age = series.first_age; age < series.age_count(); ++age)
    term.fitted_scale.push_back(
        CommonBySex::of(unit * spec.scale[age], unit * spec.scale[series.age_count() + age]));
  if (!spec.follows_cohorts) term.state.resize(term.fitted_scale.size());
  term.scale = term.state;
  term.normals_a_year = normals_for(spec.correlations, size_of(term.state));
  term.persistence = CommonBySex::of(spec.persistence[kMale], spec.persistence[kFemale]);
  for (size_t h = 0; h < spec.profile[kMale].size(); ++h)
    term.profile.push_back(CommonBySex::of(spec.profile[kMale][h], spec.profile[kFemale][h]));
  if (spec.follows_cohorts) {
    term.cohorts = CohortField(spec, series.ages, series.first_age);
    shared_normals_.resize(std::max(shared_normals_.size(), spec.loadings.size()),
                           std::vector<Floats>(term.cohorts.normals_needed()));
  }
  normals_.resize(std::max({size_of(normals_), spec.degrees_of_freedom, term.cohorts.normals_needed()}));
  return term;
}

// Dividing all of a path's errors by one sqrt(chi-square / n) makes each of them Student's t. It stands
// for the error in the estimated variance, which lasts as long as the path.
Floats ErrorPaths::student_scale(PathBlock block, int fraction, int degrees) {
  if (degrees == 0) return lanes::all(1);
  const std::span<Floats> normals = std::span(normals_).first(degrees);
  RandomLanes(block, Component::kStudentScale, fraction).fill_normal(normals);
  Floats squares = lanes::all(1e-20);
  for (const Floats normal : normals) squares += normal * normal;
  return lanes::sqrt(lanes::all(degrees) / squares);
}

void ErrorPaths::start(PathBlock block, const Sources& sources) {
  for (int f = 0; f < size_of(shared_normals_); ++f) {
    RandomLanes(block, Component::kShareError, f, kSharedStream).fill_normal(shared_normals_[f]);
  }
  for (int f = 0; f < size_of(fractions_); ++f) {
    FractionErrors& fraction = fractions_[f];
    fraction.steps.clear();
    int degrees = 0;
    Floats student = lanes::all(1);
    for (Term& term : fraction.terms) {
      if (!is_on(term.spec.source, sources)) continue;
      const Work work = term.spec.follows_cohorts                       ? Work::kCohorts
                        : term.spec.lasting()                           ? Work::kLasting
                        : term.spec.persistence == std::array{1.0, 1.0} ? Work::kWalk
                                                                        : Work::kAutoregression;
      if (term.joins < 0) fraction.steps.push_back({work, &term});
      const int own =
          term.spec.degrees_of_freedom > 0 ? term.spec.degrees_of_freedom : fraction.degrees_of_freedom;
      if (std::exchange(degrees, own) != own) student = student_scale(block, f, own);
      term.stream = RandomLanes(block, Component::kShareError, f, term.number);
      for (size_t age = 0; age < term.scale.size(); ++age) {
        term.scale[age] = BySex{student, student} * term.fitted_scale[age].spread();
        term.state[age] = {};
      }
      if (term.spec.follows_cohorts) draw_cohorts(term, student);
      if (lasts_by_age(term.spec))
        draw_lasting(term, term.joins < 0 ? term.state : fraction.terms[term.joins].state);
    }
  }
}

void ErrorPaths::draw_cohorts(Term& term, Floats student) {
  const std::span<Floats> normals = std::span(normals_).first(term.cohorts.normals_needed());
  if (term.spec.loadings.empty()) {
    term.stream.fill_normal(normals);
  } else {
    std::fill(normals.begin(), normals.end(), Floats{});
    for (size_t shared = 0; shared < term.spec.loadings.size(); ++shared) {
      const Floats loading = lanes::all(term.spec.loadings[shared]);
      const Floats* source = shared_normals_[shared].data();
      for (Floats& normal : normals) normal += loading * *source++;
    }
  }
  term.cohorts.draw(normals, student);
}

void ErrorPaths::draw_lasting(Term& term, std::vector<BySex>& sums) {
  const std::span<Floats> normals =
      std::span(normals_).first(normals_for(term.spec.correlations, size_of(sums)));
  term.stream.fill_normal(normals);
  size_t age = 0;
  for_each_age(term.field, normals, size_of(sums), [&](BySex value) {
    sums[age] = sums[age] + term.scale[age] * value;
    ++age;
  });
}

// state = persistence * state + scale * the year's field. Writes `so_far` plus the new state to the sums.
template <bool kWalks>
void ErrorPaths::add_year(Term& term, const ErrorSum& so_far) {
  const std::span<Floats> normals(normals_.data(), term.normals_a_year);
  if constexpr (kWalks) {
    term.stream.fill_shocks(normals);
  } else {
    term.stream.fill_normal(normals);
  }
  const BySex persistence = term.persistence.spread();
  const BySex weight = so_far.weight.held();
  const BySex* earlier = so_far.values;
  const BySex* scale = term.scale.data();
  BySex* state = term.state.data();
  BySex* sums = sums_.data();
  for_each_age(term.field, normals, size_of(sums_), [&](BySex shock) {
    const BySex error = *state = (kWalks ? *state : persistence * *state) + *scale++ * shock;
    ++state;
    *sums++ = weight * *earlier++ + error;
  });
}

const BySex* ErrorPaths::advance(int fraction, int years_ahead) {
  BySex* const sums = sums_.data();
  ErrorSum so_far{zeros_.data(), {lanes::kConstant.one, lanes::kConstant.one}};
  for (const auto [work, term] : fractions_[fraction].steps) {
    if (work == Work::kLasting) {
      const CommonBySex profile = term->profile[years_ahead];
      if (profile.men == 0 && profile.women == 0) continue;
      const BySex size = profile.spread();
      if (so_far.values == zeros_.data()) {
        so_far = {term->state.data(), size};
        continue;
      }
      for (size_t age = 0; age < sums_.size(); ++age)
        sums[age] = so_far.weight * so_far.values[age] + size * term->state[age];
    } else if (work == Work::kWalk) {
      add_year<true>(*term, so_far);
    } else if (work == Work::kCohorts) {
      term->cohorts.add(years_ahead, term->fitted_scale.data(), so_far, sums);
    } else {
      add_year<false>(*term, so_far);
    }
    so_far = {sums, {lanes::kConstant.one, lanes::kConstant.one}};
  }
  if (so_far.values == sums) return sums;
  for (size_t age = 0; age < sums_.size(); ++age) sums[age] = so_far.weight * so_far.values[age];
  return sums;
}

}  // namespace hearthcast

// The share half of the kernel: errors, logits and the tree, for four paths at a time.
#pragma once

#include <span>
#include <vector>

#include "core/numerics/random.h"
#include "core/shares/share_model.h"
#include "core/simulation/cohort_field.h"
#include "core/simulation/request.h"

namespace hearthcast {

class SharePaths {
 public:
  SharePaths(const ShareData& data, const std::vector<FractionFit>& fits);

  // Puts the block's paths at the jump-off.
  void start(PathBlock block, const Sources& sources);

  // Moves on one year and writes the shares, by [position][cell].
  void advance(std::span<Floats> shares);

  // The logits of one fraction in the current year, by cell. Only cells that have errors are kept up.
  std::span<const Floats> logits(int fraction) const { return fractions_[fraction].logits; }

 private:
  struct Term {
    ErrorTerm spec;
    int number = 0;  // Its place in the model's list, which names its random stream.
    bool on = false;
    // An earlier lasting term with the same profile, whose state takes in this one's; else -1.
    int joins = -1;
    RandomLanes stream;
    std::vector<Floats> scale;  // By cell, times the path's Student scale.
    std::vector<Floats> state;
    CohortField cohorts;  // In place of the state, for a term that follows cohorts.
  };

  struct Parts {
    float of, against;
  };

  struct FractionPaths {
    int of = 0;  // The first position of each side stands for that side until it is divided.
    int against = 0;
    int first_age = 0;  // Younger ages have no error. Past the last age for a fraction that has none.
    int degrees_of_freedom = 0;
    std::vector<float> point;  // [years ahead][cell]
    std::vector<Parts> parts;  // [years ahead][cell], for cells without errors
    std::vector<CellKind> kinds;
    std::vector<Term> terms;
    std::vector<Floats> logits;
  };

  Floats student_scale(PathBlock block, int fraction, int degrees);
  void add_term(FractionPaths& fraction, const ErrorTerm& spec, int number, const std::vector<int>& ages);
  template <bool kOneDraw>
  void add_field(Term& term, int first_age, Floats* sums);
  void draw(Term& term, int first_age, Floats* sums);
  void draw_cohorts(Term& term);
  void update_logits(FractionPaths& fraction);
  void divide(const FractionPaths& fraction, std::span<Floats> shares) const;

  int ages_;
  int years_ahead_ = 0;
  std::vector<FractionPaths> fractions_;
  std::vector<Floats> normals_;
  std::vector<std::vector<Floats>> shared_normals_;  // What the terms' loadings mix.
};

}  // namespace hearthcast

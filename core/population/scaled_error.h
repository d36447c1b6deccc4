// Alho's scaled model of error (Alho and Keilman 2010). A year's term is scale x (a lasting part + a
// yearly part), with variance 1 inside the bracket. For fertility and mortality the terms add up to the
// error of the log rate; for migration the term is itself the error in the year's net number.
#pragma once

#include <array>
#include <vector>

#include "core/data/table.h"
#include "core/numerics/random.h"
#include "core/population/options.h"

namespace hearthcast {

// Ages share their error in bands, which are an AR(1) process over age.
inline constexpr int kBandWidth = 5;
inline constexpr double kBandCorrelation = 0.7737809375;  // 0.95 for each year of age.
inline constexpr double kMortalitySexCorrelation = 0.85;

inline int band_count(int ages) { return (ages - 1) / kBandWidth + 1; }

struct SourceScales {
  double lasting_share = 0;     // Of the variance of a term; Alho's kappa.
  std::vector<double> by_year;  // Alho's S(t), from the first forecast year.
};

struct ErrorScales {
  SourceScales fertility;
  std::array<SourceScales, kSexes> mortality;  // With the same lasting share.
  SourceScales migration;                      // Persons.
};

// The errors of a block of paths, a year at a time. Each source has a stream of its own.
class ScaledErrors {
 public:
  // Fertility has errors in the bands from `first_mothers_band` up to, not including, `end_mothers_band`.
  ScaledErrors(ErrorScales scales, const Uncertainty& uncertainty, int bands, int first_mothers_band,
               int end_mothers_band);

  void start(PathBlock block, bool random);
  void advance();

  // Factors on the point rates.
  Floats fertility(int band) const { return fertility_.factors[band - first_mothers_band_]; }
  const Floats* mortality(int sex) const { return &mortality_.factors[sex * bands_]; }
  // Persons on top of the point forecast's net migration.
  Floats migration() const { return extra_migrants_; }

 private:
  struct Source {
    Source(int sexes, int bands, double lasting_share, double multiplier);
    void start(PathBlock block, int part, bool random);
    void correlate(double variance);
    void next_terms();
    void accumulate(int sex, double scale);

    int sexes, bands;
    double lasting_share, multiplier;
    Floats largest_sum;
    Floats band_correlation = lanes::all(kBandCorrelation);
    Floats sex_correlation = lanes::all(kMortalitySexCorrelation);
    bool active = false;
    RandomLanes stream;
    // By sex and band: the two parts of the year's term, all terms so far as a logarithm to the base 2, and
    // its power.
    std::vector<Floats> lasting, terms, sums, factors;
  };

  ErrorScales scales_;
  int bands_, first_mothers_band_;
  int year_ = 0;
  Source fertility_, mortality_, migration_;
  Floats extra_migrants_{};
};

}  // namespace hearthcast

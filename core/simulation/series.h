// What a forecast can be asked: sums of persons or households, and ratios of two such sums.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "core/data/classification.h"
#include "core/numerics/lanes.h"
#include "core/simulation/request.h"

namespace hearthcast {

enum class Unit {
  kPersons,
  kHouseholds,
  kShare,  // Of one sex and age group. Unlike a ratio of persons, it exists where the group is empty.
};

struct Measure {
  Unit unit = Unit::kPersons;
  std::vector<std::string> positions;
  std::optional<int> sex;  // Both, where not set.
  // Ages must fall on the bounds of the age groups.
  int min_age = 0;
  int max_age = kOldestAge;
};

struct Series {
  Measure measure;
  std::optional<Measure> per;  // The denominator. A ratio to nobody is zero.
};

// Series resolved to indices. The same code serves observed years (double) and paths (lanes).
class SeriesSet {
 public:
  SeriesSet(const std::vector<Series>& series, const Classification& classification,
            const std::vector<int>& ages, CoupleCount couples);

  int size() const { return size_of(series_); }

  // `population` is by cell and `shares` by [position][cell]. `scratch` is kept by the caller between calls.
  template <typename Number>
  void evaluate(std::span<const Number> population, std::span<const Number> shares,
                std::vector<Number>& scratch, std::span<Number> values) const;

 private:
  // The persons of one position in a run of cells. Series share these, so each is summed once.
  struct Run {
    int position, first_cell, last_cell;
    bool share;
    bool operator==(const Run&) const = default;
  };
  // weight * a run, or with a partner run, weight * twice their harmonic mean.
  struct Part {
    double weight;
    int run;
    int partner_run = -1;
  };
  using Sum = std::vector<Part>;

  Sum resolve(const Measure& measure, const Classification& classification, const std::vector<int>& ages,
              CoupleCount couples);
  int run_index(const Run& run);

  std::vector<Run> runs_;
  std::vector<std::pair<Sum, std::optional<Sum>>> series_;
};

}  // namespace hearthcast

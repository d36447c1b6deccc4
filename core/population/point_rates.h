// From published rates to the point forecast's rates by single age and year.
#pragma once

#include <vector>

#include "core/population/options.h"

namespace hearthcast {

// One calendar year. A cell is sex * ages + age.
struct PointRates {
  std::vector<double> death_rates;  // By cell.
  std::vector<double> survival;     // By cell at the year's end; see survival_ratios.
  std::vector<double> fertility;    // By age.
  std::vector<double> migrants;     // Net, by cell at the year's end.
  double share_of_boys = 0;

  int ages() const { return size_of(fertility); }
};

// Puts published rates on single ages up to an open age.
class RateGraduator {
 public:
  RateGraduator(const PopulationRates& rates, int open_age);

  // `size` is the region's population over the country's, and `shifted` the part of the shifts in force.
  PointRates in_year(int year, double size, const Shifts& shifts, double shifted) const;

  // Where migrants beyond the published schedule come and go, by cell at the year's end; sums to 1. Net
  // schedules can sum to nothing, so this is the mean of their absolute values.
  const std::vector<double>& migrant_profile() const { return profile_; }

 private:
  std::vector<double> death_rates(int year, double shift) const;
  std::vector<double> by_age_at_year_end(const std::vector<double>& by_group) const;

  const PopulationRates& rates_;
  int ages_;
  AgeSchedule log_death_rates_;
  std::vector<double> profile_;
};

}  // namespace hearthcast

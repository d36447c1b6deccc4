#include "core/multistate/cohort_rates.h"

namespace hearthcast {
namespace {

constexpr double kWeightOfNobody = 1e-6;

// Adds one position's rates in a cell to a cohort's.
void add_rates(TransitionRates& total, int row, const TransitionRates& single, int cell, int p,
               double weight) {
  const int positions = single.positions();
  for (int to = p * positions; to < (p + 1) * positions; ++to)
    total.moves(row, to) += weight * single.moves(cell, to);
  for (const auto grid : {&TransitionRates::deaths, &TransitionRates::emigration, &TransitionRates::births,
                          &TransitionRates::gains}) {
    (total.*grid)(row, p) += weight * (single.*grid)(cell, p);
  }
}

// A cohort's rates are the mean over the ages that it passes through, weighted by the stocks.
TransitionRates by_cohort(const TransitionRates& single, const Grid& weights, int step) {
  const int positions = single.positions();
  const int ages = weights.rows / kSexes;
  const int cohorts = (ages - 1) / step + 2;
  const auto for_each_passage = [&](auto&& visit) {
    for (int cell = 0; cell < weights.rows; ++cell) {
      for (int elapsed = 0; elapsed < step; ++elapsed) {
        const int row = cell / ages * cohorts + (cell % ages - elapsed + step) / step;
        for (int p = 0; p < positions; ++p) visit(row, cell, p, weights(cell, p) + kWeightOfNobody);
      }
    }
  };
  Grid totals(kSexes * cohorts, positions);
  for_each_passage([&](int row, int /*cell*/, int p, double weight) { totals(row, p) += weight; });
  TransitionRates rates(totals.rows, positions);
  for_each_passage([&](int row, int cell, int p, double weight) {
    add_rates(rates, row, single, cell, p, weight / totals(row, p));
    rates.immigrants(row, p) += single.immigrants(cell, p) / step;
  });
  // In a step of one year the newborns are at no age on 1 January. They meet the youngest age's rates.
  for (int sex = 0; step == 1 && sex < kSexes; ++sex) {
    for (int p = 0; p < positions; ++p) add_rates(rates, sex * cohorts, single, sex * ages, p, 1);
  }
  return rates;
}

}  // namespace

CohortRates::CohortRates(const TransitionRates& single, const Grid& weights, int step, bool discrete)
    : rates_(by_cohort(single, weights, step)), step_(step) {
  for (int row = 0; !discrete && row < rates_.deaths.rows; ++row)
    exponentials_.push_back(matrix_exponential(rate_matrix(rates_, row, step)));
}

// Events are person-years times rates. The stock that they leave is the papers' P V + Q I, with
// P = exp(hM) and Q = inverse(hM) (exp(hM) - I).
std::vector<double> CohortRates::person_years(int row, std::span<const double> present,
                                              std::span<const double> arriving) const {
  if (exponentials_.empty()) return {present.begin(), present.end()};
  std::vector<double> years = times(present, exponentials_[row].integral);
  const std::vector<double> of_arrivals = times(arriving, exponentials_[row].second_integral);
  for (size_t p = 0; p < years.size(); ++p) years[p] = step_ * (years[p] + of_arrivals[p]);
  return years;
}

}  // namespace hearthcast

#include "core/multistate/fit_moves.h"

#include <algorithm>
#include <cmath>

#include "core/multistate/rates.h"
#include "core/numerics/matrix_exponential.h"
#include "core/numerics/statistics.h"

namespace hearthcast {
namespace {

constexpr int kMostSweeps = 100;
constexpr int kMostRounds = 8;
constexpr double kTolerance = 1e-6;  // Of a share.
constexpr double kStrongestPull = 1e5;

bool stands_for(const Position& position, const std::string& id) {
  return position.id == id || index_of(position.from, id) >= 0;
}

// Each pull in turn is set so that inflow x pull - outflow / pull is that position's net change.
void balance(const Grid& flows, const std::vector<double>& change, std::vector<double>& pulls) {
  for (int sweep = 0; sweep < kMostSweeps; ++sweep) {
    double largest_gap = 0;
    for (int p = 0; p < flows.rows; ++p) {
      double inflow = 0;
      double outflow = 0;
      for (int other = 0; other < flows.rows; ++other) {
        inflow += flows(other, p) / pulls[other];
        outflow += flows(p, other) * pulls[other];
      }
      if (inflow + outflow == 0) continue;
      largest_gap = std::max(largest_gap, std::abs(inflow * pulls[p] - outflow / pulls[p] - change[p]));
      const double root = std::sqrt(change[p] * change[p] + 4 * inflow * outflow);
      if (root == 0) continue;
      const double pull =
          change[p] > 0 ? (change[p] + root) / (2 * inflow) : 2 * outflow / (root - change[p]);
      pulls[p] = std::clamp(pull, 1 / kStrongestPull, kStrongestPull);
    }
    if (largest_gap < kTolerance / 10) return;
  }
}

}  // namespace

Grid possible_moves(const Classification& classification, const std::vector<PossibleMoves>& moves) {
  const int positions = size_of(classification);
  Grid possible(positions, positions);
  std::vector<bool> named(positions);
  for (const PossibleMoves& move : moves) {
    for (int from = 0; from < positions; ++from) {
      const bool leaves = stands_for(classification[from], move.from);
      if (leaves) named[from] = true;
      for (const std::string& id : move.to) {
        if (stands_for(classification[from], id)) named[from] = true;
        for (int to = 0; leaves && to < positions; ++to) {
          if (stands_for(classification[to], id)) possible(from, to) = 1;
        }
      }
    }
  }
  for (int from = 0; from < positions; ++from) {
    for (int to = 0; to < positions; ++to) {
      if (!named[from] || !named[to]) possible(from, to) = 1;
    }
    possible(from, from) = 0;
  }
  return possible;
}

Grid fit_moves(std::span<const double> before, std::span<const double> after, const Grid& prior,
               double* miss) {
  const int positions = prior.rows;
  std::vector<double> change(positions);
  std::vector<double> lived(positions);  // Person-years: a straight line at first, then the model's own.
  for (int p = 0; p < positions; ++p) {
    change[p] = after[p] - before[p];
    lived[p] = (after[p] + before[p]) / 2;
  }
  std::vector<double> pulls(positions, 1.0);
  Grid rates(positions, positions);
  for (int round = 0; round < kMostRounds; ++round) {
    Grid flows(positions, positions);
    for (int from = 0; from < positions; ++from) {
      for (int to = 0; to < positions; ++to)
        flows(from, to) = after[to] > 0 ? lived[from] * prior(from, to) : 0.0;
    }
    balance(flows, change, pulls);
    Grid matrix(positions, positions);
    for (int from = 0; from < positions; ++from) {
      for (int to = 0; to < positions; ++to) {
        // Where nobody was seen, whoever comes to be there leaves for the positions that are in use.
        rates(from, to) = lived[from] == 0 ? (prior(from, to) > 0 ? kHighestRate * after[to] : 0.0)
                          : after[to] > 0  ? prior(from, to) * pulls[to] / pulls[from]
                                           : 0.0;
      }
      const double leaving = sum(rates.row(from));
      for (int to = 0; to < positions; ++to) {
        if (leaving > kHighestRate) rates(from, to) *= kHighestRate / leaving;
        matrix(from, to) = rates(from, to);
      }
      matrix(from, from) = -sum(rates.row(from));
    }
    const MatrixExponential year = matrix_exponential(matrix);
    const std::vector<double> reached = times(before, year.value);
    double gap = 0;
    for (int p = 0; p < positions; ++p) gap = std::max(gap, std::abs(reached[p] - after[p]));
    if (miss != nullptr) *miss = gap;
    if (gap < kTolerance) break;
    lived = times(before, year.integral);
  }
  return rates;
}

}  // namespace hearthcast

#include "core/multistate/reconcile.h"

#include <algorithm>
#include <cmath>

#include "core/numerics/checks.h"
#include "core/numerics/grid.h"

namespace hearthcast {
namespace {

constexpr int kMostIterations = 60;
// Gaps are relative to the size of a constraint's terms.
constexpr double kAim = 1e-15;
constexpr double kTolerance = 1e-10;
constexpr double kRedundant = 1e-11;
constexpr int kMostNames = 3;

// Gaussian elimination on a positive semidefinite matrix. A row that the rows before it already span gets
// the value 0.
std::vector<double> solve_semidefinite(Grid matrix, std::vector<double> values) {
  const int size = matrix.rows;
  std::vector<double> diagonal(size);
  for (int k = 0; k < size; ++k) diagonal[k] = matrix(k, k);
  const auto independent = [&](int k) { return matrix(k, k) > kRedundant * diagonal[k]; };
  for (int k = 0; k < size; ++k) {
    for (int r = k + 1; independent(k) && r < size; ++r) {
      const double factor = matrix(r, k) / matrix(k, k);
      for (int c = k + 1; factor != 0 && c < size; ++c) matrix(r, c) -= factor * matrix(k, c);
      values[r] -= factor * values[k];
    }
  }
  for (int k = size - 1; k >= 0; --k) {
    for (int c = k + 1; c < size; ++c) values[k] -= matrix(k, c) * values[c];
    values[k] = independent(k) ? values[k] / matrix(k, k) : 0.0;
  }
  return values;
}

// A W A', where W holds the flows that are not held at zero.
Grid curvature(const std::vector<double>& flows, const std::vector<double>& factors,
               const std::vector<Constraint>& constraints) {
  Grid matrix(size_of(constraints), size_of(constraints));
  std::vector<double> row(flows.size());
  for (int i = 0; i < matrix.rows; ++i) {
    for (const auto& [flow, weight] : constraints[i].terms)
      row[flow] += factors[flow] >= 0 ? weight * flows[flow] : 0.0;
    for (int j = i; j < matrix.rows; ++j) {
      for (const auto& [flow, weight] : constraints[j].terms) matrix(i, j) += weight * row[flow];
      matrix(j, i) = matrix(i, j);
    }
    for (const Constraint::Term& term : constraints[i].terms) row[term.flow] = 0;
  }
  return matrix;
}

[[noreturn]] void refuse_conflict(const std::vector<double>& flows,
                                  const std::vector<Constraint>& constraints, int worst, double gap,
                                  const std::string& when) {
  const Grid shared = curvature(flows, std::vector<double>(flows.size(), 1.0), constraints);
  std::string others;
  for (int other = 0, named = 0; other < size_of(constraints) && named < kMostNames; ++other) {
    if (other == worst || shared(worst, other) == 0) continue;
    others += (named++ == 0 ? " together with " : " and ") + constraints[other].name;
  }
  refuse("The multistate model cannot keep ", constraints[worst].name, others, " ", when,
         ": without negative flows it is off by ", std::abs(gap),
         " persons. Drop a constraint or change the rates.");
}

}  // namespace

// Newton's method on the multipliers: x = n max(0, 1 + A' lambda).
std::vector<double> reconcile(const std::vector<double>& flows, const std::vector<Constraint>& constraints,
                              const std::string& when) {
  std::vector<double> factors(flows.size(), 1.0);
  std::vector<double> gaps(constraints.size());
  double worst_before = 0;
  for (int iteration = 0;; ++iteration) {
    int worst = 0;
    double worst_gap = 0;
    for (int i = 0; i < size_of(constraints); ++i) {
      gaps[i] = constraints[i].target;
      double size = 1 + std::abs(gaps[i]);
      for (const auto& [flow, weight] : constraints[i].terms) {
        gaps[i] -= weight * flows[flow] * std::max(0.0, factors[flow]);
        size += std::abs(weight) * flows[flow];
      }
      if (std::abs(gaps[i]) / size <= worst_gap) continue;
      worst = i;
      worst_gap = std::abs(gaps[i]) / size;
    }
    const bool stalled = iteration > 0 && worst_gap > worst_before / 2;
    if (worst_gap <= kAim || (stalled && worst_gap <= kTolerance)) break;
    if (iteration == kMostIterations) refuse_conflict(flows, constraints, worst, gaps[worst], when);
    worst_before = worst_gap;
    const std::vector<double> steps = solve_semidefinite(curvature(flows, factors, constraints), gaps);
    for (int i = 0; i < size_of(constraints); ++i) {
      for (const auto& [flow, weight] : constraints[i].terms) factors[flow] += weight * steps[i];
    }
  }
  for (size_t flow = 0; flow < flows.size(); ++flow)
    factors[flow] = flows[flow] * std::max(0.0, factors[flow]);
  return factors;
}

}  // namespace hearthcast

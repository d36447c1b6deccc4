#include "core/numerics/linear_algebra.h"

#include <Eigen/Core>
#include <Eigen/Eigenvalues>
#include <Eigen/Jacobi>
#include <Eigen/LU>
#include <algorithm>

#include <cmath>

#include "core/numerics/checks.h"
#include "core/numerics/statistics.h"

namespace hearthcast {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

MatrixXd to_matrix(const Grid& grid) {
  MatrixXd matrix(grid.rows, grid.columns);
  for (int r = 0; r < grid.rows; ++r) {
    for (int c = 0; c < grid.columns; ++c) matrix(r, c) = grid(r, c);
  }
  return matrix;
}

// Products are lazy throughout: Eigen's blocked product sums in an order that depends on cache sizes.
MatrixXd gram(const MatrixXd& matrix) { return matrix.transpose().lazyProduct(matrix); }

std::vector<int> independent_columns(MatrixXd matrix) {
  std::vector<int> kept;
  for (int c = 0; c < matrix.cols(); ++c) {
    const double length = matrix.col(c).norm();
    for (const int k : kept) matrix.col(c) -= matrix.col(k) * matrix.col(k).dot(matrix.col(c));
    if (!(matrix.col(c).norm() > 1e-6 * length)) continue;
    matrix.col(c).normalize();
    kept.push_back(c);
  }
  return kept;
}

}  // namespace

LeastSquares least_squares(const Grid& design, std::span<const double> response) {
  const MatrixXd all = to_matrix(design);
  const std::vector<int> kept = independent_columns(all);
  const int rank = size_of(kept);
  MatrixXd x(design.rows, rank);
  for (int k = 0; k < rank; ++k) x.col(k) = all.col(kept[k]);
  const Eigen::Map<const VectorXd> y(response.data(), size_of(response));
  const MatrixXd inverse = rank > 0 ? MatrixXd(gram(x).fullPivLu().inverse()) : MatrixXd();
  const VectorXd projected = x.transpose().lazyProduct(y);
  const VectorXd solution = inverse.lazyProduct(projected);
  const VectorXd residuals = y - x.lazyProduct(solution);

  LeastSquares fit;
  fit.residuals.assign(residuals.begin(), residuals.end());
  fit.degrees_of_freedom = design.rows - rank;
  const double unexplained = residuals.squaredNorm();
  const double variance = fit.degrees_of_freedom > 0 ? unexplained / fit.degrees_of_freedom : 0.0;
  const double total = (y.array() - mean(response)).square().sum();
  fit.residual_sd = std::sqrt(variance);
  fit.r_squared = total > 0 ? 1 - unexplained / total : 0.0;
  fit.coefficients.assign(design.columns, 0.0);
  fit.covariance = Grid(design.columns, design.columns);
  for (int j = 0; j < rank; ++j) {
    fit.coefficients[kept[j]] = solution[j];
    for (int k = 0; k < rank; ++k) fit.covariance(kept[j], kept[k]) = variance * inverse(j, k);
  }
  return fit;
}

Grid triangular_factor(const Grid& matrix) {
  MatrixXd values = to_matrix(matrix);
  Grid factor(std::min(matrix.rows, matrix.columns), matrix.columns);
  for (int row = 0; row < factor.rows; ++row) {
    for (int below = row + 1; below < matrix.rows; ++below) {
      Eigen::JacobiRotation<double> rotation;
      rotation.makeGivens(values(row, row), values(below, row));
      values.applyOnTheLeft(row, below, rotation.adjoint());
    }
    for (int column = row; column < matrix.columns; ++column) factor(row, column) = values(row, column);
  }
  return factor;
}

std::vector<double> leading_pattern(const Grid& matrix) {
  // The leading eigenvector of the smaller Gram matrix. Squaring the singular values costs accuracy
  // only in the small ones, and is many times faster than a Jacobi SVD, which a bootstrap needs.
  const MatrixXd values = to_matrix(matrix);
  const bool wide = matrix.columns > matrix.rows;
  const Eigen::SelfAdjointEigenSolver<MatrixXd> solver(gram(wide ? MatrixXd(values.transpose()) : values));
  const VectorXd leading = solver.eigenvectors().rightCols(1);
  VectorXd pattern = wide ? VectorXd(values.transpose().lazyProduct(leading)) : leading;
  if (!(solver.eigenvalues().maxCoeff() > 1e-24)) pattern.setOnes();  // Nothing changes: any pattern fits.
  Eigen::Index largest = 0;
  pattern.cwiseAbs().maxCoeff(&largest);
  pattern /= std::copysign(pattern.norm(), pattern[largest]);
  return {pattern.begin(), pattern.end()};
}

}  // namespace hearthcast

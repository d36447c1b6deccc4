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

// What least squares needs of the design, for any number of responses.
class Regression {
 public:
  explicit Regression(const Grid& design) : columns_(design.columns) {
    const MatrixXd all = to_matrix(design);
    kept_ = independent_columns(all);
    x_.resize(design.rows, size_of(kept_));
    for (int k = 0; k < size_of(kept_); ++k) x_.col(k) = all.col(kept_[k]);
    if (!kept_.empty()) inverse_ = gram(x_).fullPivLu().inverse();
  }

  // By kept column.
  VectorXd solve(std::span<const double> response) const {
    const VectorXd projected =
        x_.transpose().lazyProduct(Eigen::Map<const VectorXd>(response.data(), size_of(response)));
    return inverse_.lazyProduct(projected);
  }

  void place(const VectorXd& solution, std::span<double> coefficients) const {
    for (int k = 0; k < size_of(kept_); ++k) coefficients[kept_[k]] = solution[k];
  }

  LeastSquares fit(std::span<const double> response) const {
    const Eigen::Map<const VectorXd> y(response.data(), size_of(response));
    const VectorXd solution = solve(response);
    const VectorXd residuals = y - x_.lazyProduct(solution);

    LeastSquares fit;
    fit.residuals.assign(residuals.begin(), residuals.end());
    fit.degrees_of_freedom = size_of(response) - size_of(kept_);
    const double unexplained = residuals.squaredNorm();
    const double variance = fit.degrees_of_freedom > 0 ? unexplained / fit.degrees_of_freedom : 0.0;
    const double total = (y.array() - mean(response)).square().sum();
    fit.residual_sd = std::sqrt(variance);
    fit.r_squared = total > 0 ? 1 - unexplained / total : 0.0;
    fit.coefficients.assign(columns_, 0.0);
    place(solution, fit.coefficients);
    fit.covariance = Grid(columns_, columns_);
    for (int j = 0; j < size_of(kept_); ++j) {
      for (int k = 0; k < size_of(kept_); ++k) fit.covariance(kept_[j], kept_[k]) = variance * inverse_(j, k);
    }
    return fit;
  }

 private:
  int columns_;
  std::vector<int> kept_;
  MatrixXd x_;
  MatrixXd inverse_;
};

}  // namespace

LeastSquares least_squares(const Grid& design, std::span<const double> response) {
  return Regression(design).fit(response);
}

Grid coefficients_of_each(const Grid& design, const Grid& responses) {
  const Regression regression(design);
  Grid all(responses.rows, design.columns);
  for (int row = 0; row < all.rows; ++row)
    regression.place(regression.solve(responses.row(row)), all.row(row));
  return all;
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

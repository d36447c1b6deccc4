// The core's uses of Eigen, behind plain values.
#pragma once

#include <span>
#include <vector>

#include "core/numerics/grid.h"

namespace hearthcast {

struct LeastSquares {
  std::vector<double> coefficients;
  std::vector<double> residuals;
  Grid covariance;  // Of the coefficients. Zero where no degree of freedom is left.
  double residual_sd = 0;
  double r_squared = 0;  // About the mean of the response.
  int degrees_of_freedom = 0;
};

// Ordinary least squares. A column that the columns before it already span gets the coefficient 0.
LeastSquares least_squares(const Grid& design, std::span<const double> response);

// Its coefficients for each row of `responses`, by [row][column of the design].
Grid coefficients_of_each(const Grid& design, const Grid& responses);

// The right singular vector of the largest singular value: unit length, largest element positive.
std::vector<double> leading_pattern(const Grid& matrix);

// The R of a QR decomposition: the same sums of products of columns, with zeros below the diagonal and no
// more rows than columns.
Grid triangular_factor(const Grid& matrix);

}  // namespace hearthcast

#pragma once

#include <span>
#include <vector>

#include "core/numerics/grid.h"

namespace hearthcast {

// The first row of blocks of exp([[A, I, 0], [0, 0, I], [0, 0, 0]]). Nothing is inverted, so A may be
// singular.
struct MatrixExponential {
  Grid value;            // exp(A)
  Grid integral;         // Of exp(At) over t from 0 to 1: inverse(A) (exp(A) - I) where that exists.
  Grid second_integral;  // Of (1 - t) exp(At).
};

// For a square matrix of finite values. Taylor's series with scaling and squaring, in plain loops: Eigen's
// own version uses blocked products, whose last bits depend on the machine.
MatrixExponential matrix_exponential(const Grid& matrix);

// The row vector times the matrix.
std::vector<double> times(std::span<const double> row, const Grid& matrix);

}  // namespace hearthcast

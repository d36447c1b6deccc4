#include "core/numerics/matrix_exponential.h"

#include <algorithm>
#include <cmath>

#include "core/numerics/checks.h"

namespace hearthcast {
namespace {

// At this norm, the first term that the series leaves out is below 1e-17.
constexpr double kLargestNorm = 0.25;
constexpr int kLastFactorial = 12;

// factor * first * second + diagonal * I
Grid product(const Grid& first, const Grid& second, double factor = 1, double diagonal = 0) {
  const int size = first.rows;
  Grid result(size, size);
  for (int r = 0; r < size; ++r) {
    for (int k = 0; k < size; ++k) {
      const double weight = factor * first(r, k);
      if (weight == 0) continue;
      for (int c = 0; c < size; ++c) result(r, c) += weight * second(k, c);
    }
    result(r, r) += diagonal;
  }
  return result;
}

void add_half(Grid& target, const Grid& source) {
  for (size_t i = 0; i < target.values.size(); ++i) target.values[i] += source.values[i] / 2;
}

double largest_row_sum(const Grid& matrix) {
  double largest = 0;
  for (int r = 0; r < matrix.rows; ++r) {
    double total = 0;
    for (const double value : matrix.row(r)) total += std::abs(value);
    if (!(total <= 1e9))
      refuse("Row ", r + 1, " of a matrix of rates has the size ", total, ", which is too large.");
    largest = std::max(largest, total);
  }
  return largest;
}

}  // namespace

MatrixExponential matrix_exponential(const Grid& matrix) {
  const double norm = largest_row_sum(matrix);
  double scale = 1;
  int squarings = 0;
  for (; norm * scale > kLargestNorm; ++squarings) scale /= 2;

  MatrixExponential result;
  Grid& series = result.second_integral;
  series = Grid(matrix.rows, matrix.rows);
  for (int r = 0; r < matrix.rows; ++r) series(r, r) = 0.5;
  for (int k = kLastFactorial; k > 2; --k) series = product(matrix, series, scale / k, 0.5);
  result.integral = product(matrix, series, scale, 1);
  result.value = product(matrix, result.integral, scale, 1);
  for (; squarings > 0; --squarings) {
    MatrixExponential doubled{product(result.value, result.value),
                              product(result.value, result.integral, 0.5),
                              product(result.integral, result.integral, 0.25)};
    add_half(doubled.integral, result.integral);
    add_half(doubled.second_integral, result.second_integral);
    result = doubled;
  }
  return result;
}

std::vector<double> times(std::span<const double> row, const Grid& matrix) {
  std::vector<double> result(matrix.columns);
  for (int r = 0; r < matrix.rows; ++r) {
    for (int c = 0; c < matrix.columns; ++c) result[c] += row[r] * matrix(r, c);
  }
  return result;
}

}  // namespace hearthcast

#pragma once

#include <limits>
#include <span>
#include <vector>

namespace hearthcast {

// Marks a value that does not exist, such as a residual of a cell that is not modelled.
inline constexpr double kNone = std::numeric_limits<double>::quiet_NaN();

// A row-major matrix as a plain value. Eigen stays inside linear_algebra.cpp, so that other files
// compile quickly and every sum has one order on every platform.
struct Grid {
  int rows = 0;
  int columns = 0;
  std::vector<double> values;

  Grid() = default;
  Grid(int row_count, int column_count, double fill = 0.0)
      : rows(row_count), columns(column_count), values(static_cast<size_t>(row_count) * column_count, fill) {}

  double& operator()(int row, int column) { return values[row * columns + column]; }
  double operator()(int row, int column) const { return values[row * columns + column]; }
  std::span<double> row(int index) { return {values.data() + index * columns, static_cast<size_t>(columns)}; }
  std::span<const double> row(int index) const {
    return {values.data() + index * columns, static_cast<size_t>(columns)};
  }
  std::vector<double> column(int index) const {
    std::vector<double> result(rows);
    for (int r = 0; r < rows; ++r) result[r] = (*this)(r, index);
    return result;
  }
};

}  // namespace hearthcast

#include "core/numerics/mixer.h"

#include "tests/core/support/requests.h"

namespace hearthcast::tests {
namespace {

// Columns of very different sizes, of which one is zero and one repeats another.
Grid uneven_columns(int rows, int columns) {
  Grid grid(rows, columns);
  for (int i = 0; i < rows * columns; ++i) {
    const int column = i % columns;
    grid.values[i] = column == 1   ? 0
                     : column == 3 ? grid.values[i - 1]
                                   : std::sin(1.0 + i * i) * std::pow(0.7, column);
  }
  return grid;
}

// Mixing is linear, so the results of one draw at a time give the covariance with no sampling error.
TEST(Mixer, GivesTheCovarianceOfItsColumns) {
  constexpr double kSize = 0.3;
  for (const auto& [rows, columns] : {std::pair{29, 41}, {30, 9}, {1, 5}, {8, 1}}) {
    const Grid grid = uneven_columns(rows, columns);
    Mixer mixer(grid, kSize);
    Grid effects(mixer.draws_needed(), columns);
    for (int draw = 0; draw < effects.rows; ++draw) {
      std::vector<Floats> draws(effects.rows);
      draws[draw] = Floats{1, -1, 15, 0};
      const std::span<const Floats> results = mixer.mix(draws);
      ASSERT_EQ(size_of(results), columns);
      for (int c = 0; c < columns; ++c) {
        effects(draw, c) = results[c][0];
        EXPECT_EQ(results[c][1], -results[c][0]);
        EXPECT_FLOAT_EQ(results[c][2], 15 * results[c][0]);
        EXPECT_EQ(results[c][3], 0);
      }
    }
    const auto products = [](const Grid& of, int a, int b) {
      const std::vector<double> first = of.column(a);
      return std::inner_product(first.begin(), first.end(), of.column(b).begin(), 0.0);
    };
    for (int pair = 0; pair < columns * columns; ++pair) {
      const int a = pair / columns;
      const int b = pair % columns;
      EXPECT_NEAR(products(effects, a, b) / kSize / kSize, products(grid, a, b),
                  2e-4 * std::sqrt(products(grid, a, a) * products(grid, b, b)))
          << rows << " rows, columns " << a << " and " << b;
    }
  }
}

TEST(Mixer, GivesZerosWithoutRows) {
  Mixer mixer(Grid(0, 3), 1);
  ASSERT_EQ(mixer.draws_needed(), 0);
  EXPECT_EQ(mixer.mix({}).back()[0], 0);
}

}  // namespace
}  // namespace hearthcast::tests

#include "core/numerics/matrix_exponential.h"

#include <gmock/gmock.h>

#include "core/numerics/checks.h"

namespace hearthcast {
namespace {

using testing::DoubleNear;
using testing::Pointwise;

MatrixExponential over_five_years(const std::vector<double>& rates) {
  Grid matrix(3, 3);
  for (size_t i = 0; i < rates.size(); ++i) matrix.values[i] = 5 * rates[i];
  return matrix_exponential(matrix);
}

void expect_values(const Grid& grid, const std::vector<double>& expected) {
  EXPECT_THAT(grid.values, Pointwise(DoubleNear(1e-13), expected));
}

// The expected values are blocks of scipy.linalg.expm([[A, I, 0], [0, 0, I], [0, 0, 0]]).
TEST(MatrixExponential, AgreesWithSciPy) {
  const MatrixExponential result = over_five_years({-0.31, 0.2, 0.1, 0.05, -0.09, 0.02, 0, 0.4, -0.9});
  expect_values(result.value, {0.260311412207862, 0.494977943562908, 0.0478532388647407, 0.103163482497251,
                               0.730695537910549, 0.0272703106913372, 0.0411620067869512, 0.339596179891987,
                               0.0224322702357983});
  expect_values(result.integral, {0.529083313348245, 0.321562191590562, 0.0552988082152084,
                                  0.0695160852605196, 0.843653658604227, 0.0204117995109656,
                                  0.0217489252742418, 0.299491363848104, 0.226309184174696});
  expect_values(result.second_integral, {0.323312869126375, 0.120873041976504, 0.0263210956768066,
                                         0.0267012063383068, 0.44361182033958, 0.00828888570936574,
                                         0.00703410831163819, 0.130607172629124, 0.175615241609786});
}

TEST(MatrixExponential, AgreesWithSciPyOnASingularMatrix) {
  const MatrixExponential result = over_five_years({-0.3, 0.2, 0.1, 0.05, -0.07, 0.02, 0, 0, 0});
  expect_values(result.value, {0.266609073212345, 0.43603362701925, 0.297357299768405, 0.109008406754812,
                               0.768047744284483, 0.122943848960705, 0, 0, 1});
  expect_values(result.integral, {0.537012427712242, 0.288510859122835, 0.174476713164922, 0.0721277147807088,
                                  0.868799915703503, 0.0590723695157881, 0, 0, 1});
  expect_values(result.second_integral,
                {0.326974310981841, 0.109895576740017, 0.0631301122781422, 0.0274738941850042,
                 0.45335422423286, 0.0191718815821355, 0, 0, 0.5});
}

TEST(MatrixExponential, OfZeroIsTheIdentity) {
  const MatrixExponential result = matrix_exponential(Grid(2, 2));
  expect_values(result.value, {1, 0, 0, 1});
  expect_values(result.integral, {1, 0, 0, 1});
}

TEST(MatrixExponential, RefusesAMissingValue) {
  EXPECT_THROW(matrix_exponential(Grid(2, 2, kNone)), Refusal);
}

}  // namespace
}  // namespace hearthcast

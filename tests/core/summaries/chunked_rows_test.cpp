#include "core/summaries/chunked_rows.h"

#include "tests/core/support/requests.h"

namespace hearthcast::tests {
namespace {

TEST(ChunkedRows, JoinsChunksOfAnySize) {
  ChunkedRows values(2, {6, 0, 2});
  std::iota(values.chunk(0).begin(), values.chunk(0).end(), 1.0F);
  std::iota(values.chunk(2).begin(), values.chunk(2).end(), 7.0F);
  const auto row = [&](int index) {
    const std::span<const float> joined = values.row(index);
    return std::vector(joined.begin(), joined.end());
  };
  EXPECT_EQ(row(0), (std::vector<float>{1, 2, 3, 7}));
  EXPECT_EQ(row(1), (std::vector<float>{4, 5, 6, 8}));
}

TEST(ChunkedRows, RefusesAChunkThatEndsInsideARow) { EXPECT_REFUSAL(ChunkedRows(2, {4, 3}), "whole rows"); }

}  // namespace
}  // namespace hearthcast::tests

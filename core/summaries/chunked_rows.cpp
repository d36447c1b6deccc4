#include "core/summaries/chunked_rows.h"

#include <algorithm>

#include "core/numerics/checks.h"

namespace hearthcast {

size_t paths_in_chunks(int rows, const std::vector<size_t>& sizes) {
  check_between("The number of rows", rows, 1, 1e8);
  size_t paths = 0;
  for (const size_t size : sizes) {
    if (size % rows != 0) refuse("A chunk of ", size, " values does not hold ", rows, " whole rows.");
    paths += size / rows;
  }
  check_between("The number of simulated values", 1.0 * rows * static_cast<double>(paths), 0, 1e8);
  return paths;
}

ChunkedRows::ChunkedRows(int rows, const std::vector<size_t>& sizes) : rows_(rows) {
  values_.reset(new float[(rows_ + 1) * paths_in_chunks(rows, sizes)]);
  for (const size_t size : sizes) starts_.push_back(paths() + size / rows_);
}

std::span<float> ChunkedRows::chunk(size_t index) {
  return {&values_[rows_ * starts_[index]], rows_ * (starts_[index + 1] - starts_[index])};
}

std::span<const float> ChunkedRows::row(int index) {
  float* const joined = values_.get() + rows_ * paths();
  for (size_t c = 0; c + 1 < starts_.size(); ++c) {
    const size_t count = starts_[c + 1] - starts_[c];
    const float* const part = values_.get() + rows_ * starts_[c] + index * count;
    // Adding zero keeps this a loop: as a call of memcpy it would leave WebAssembly for every part.
    std::transform(part, part + count, joined + starts_[c], [](float value) { return value + 0.0F; });
  }
  return {joined, paths()};
}

}  // namespace hearthcast

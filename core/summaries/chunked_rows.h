// Joins what was simulated in chunks of paths, one row (a series in a year) at a time.
#pragma once

#include <memory>
#include <span>
#include <vector>

namespace hearthcast {

// In chunks with these numbers of values. Refuses what is not whole rows, or more than can be held.
size_t paths_in_chunks(int rows, const std::vector<size_t>& sizes);

class ChunkedRows {
 public:
  // `sizes` are the chunks' numbers of values.
  ChunkedRows(int rows, const std::vector<size_t>& sizes);

  size_t paths() const { return starts_.back(); }

  // By [row][path], for the caller to fill.
  std::span<float> chunk(size_t index);

  // On all paths, until the next call.
  std::span<const float> row(int index);

 private:
  size_t rows_;
  std::vector<size_t> starts_{0};  // Each chunk's first path, and the end.
  // The chunks, then room for one row. A vector would clear what is about to be written.
  std::unique_ptr<float[]> values_;
};

}  // namespace hearthcast

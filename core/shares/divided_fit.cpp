#include "core/shares/divided_fit.h"

#include "core/numerics/checks.h"

namespace hearthcast {

const std::vector<double>& DividedFit::piece(int index) {
  pieces_.resize(piece_count());
  if (pieces_[index].empty()) pieces_[index] = make_piece(index);
  return pieces_[index];
}

// Each piece follows its index.
std::vector<double> DividedFit::make_part(int part, int parts) {
  check_between("The number of parts", parts, 1, 1e6);
  check_between("The part of a fit", part, 0, parts - 1);
  size_t size = 0;
  for (int index = part; index < piece_count(); index += parts) size += 1 + piece_size(index);
  std::vector<double> packed;
  packed.reserve(size);
  for (int index = part; index < piece_count(); index += parts) {
    const std::vector<double>& values = piece(index);
    packed.push_back(index);
    packed.insert(packed.end(), values.begin(), values.end());
  }
  return packed;
}

void DividedFit::take_part(std::span<const double> packed) {
  pieces_.resize(piece_count());
  while (!packed.empty()) {
    const int index = packed[0] >= 0 && packed[0] < piece_count() ? static_cast<int>(packed[0]) : -1;
    if (index < 0 || piece_size(index) >= size_of(packed)) refuse("The part is not one of this fit.");
    const std::span<const double> values = packed.subspan(1, piece_size(index));
    pieces_[index].assign(values.begin(), values.end());
    packed = packed.subspan(1 + values.size());
  }
}

}  // namespace hearthcast

// A fit that has been begun, and whose independent pieces several workers can share out.
#pragma once

#include <span>
#include <vector>

#include "core/shares/share_model.h"

namespace hearthcast {

class DividedFit {
 public:
  virtual ~DividedFit() = default;

  // Makes every `parts`-th piece from `part` on, and packs them for the others.
  std::vector<double> make_part(int part, int parts);
  // What make_part() gave elsewhere, on the same input.
  void take_part(std::span<const double> packed);

  // Makes the pieces that are still missing. Who made which does not change a bit of the fits.
  virtual std::vector<FractionFit> finish(const ModelInput& input) = 0;

 protected:
  const std::vector<double>& piece(int index);

 private:
  virtual int piece_count() const = 0;
  virtual int piece_size(int index) const = 0;
  virtual std::vector<double> make_piece(int index) const = 0;

  std::vector<std::vector<double>> pieces_;  // Empty where missing.
};

}  // namespace hearthcast

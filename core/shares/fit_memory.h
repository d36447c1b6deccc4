// Remembers the latest fit of the shares, so that a change to the population, the households or the seed
// does not repeat it.
#pragma once

#include <optional>
#include <tuple>
#include <vector>

#include "core/shares/divided_fit.h"
#include "core/shares/share_model.h"

namespace hearthcast {

class FitMemory {
 public:
  // What fit_shares() gives.
  const std::vector<FractionFit>& fit(const ModelInput& input, const ErrorOptions& errors,
                                      DividedFit* begun = nullptr);

  bool holds(const ModelInput& input, const ErrorOptions& errors) const;

  // The number of calls that could not be answered from memory.
  int fits_made() const { return fits_made_; }

 private:
  using Key = std::tuple<Table, Classification, FractionTree, int, std::vector<int>, ModelOptions,
                         std::vector<FractionOptions>, int, uint32_t, bool, ErrorOptions>;

  std::optional<Key> key_;
  std::vector<FractionFit> fits_;
  int fits_made_ = 0;
};

}  // namespace hearthcast

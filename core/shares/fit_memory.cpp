#include "core/shares/fit_memory.h"

#include <algorithm>

#include "core/shares/fit_shares.h"

namespace hearthcast {

const std::vector<FractionFit>& FitMemory::fit(const ModelInput& input, const ErrorOptions& errors) {
  // Taken apart in full, so that a new member does not compile until it is part of the key.
  const auto& [data, model, options, horizon, seed, needs_errors] = input;
  const auto& [table, classification, tree, min_age, breaks, made_of_these] = data;
  const bool random =
      std::any_of(options.begin(), options.end(), [](const auto& one) { return one.bootstrap; });
  const uint32_t used_seed = random ? seed : 0;
  const auto key = std::tie(table, classification, tree, min_age, breaks, model, options, horizon, used_seed,
                            needs_errors, errors);
  if (key_ && *key_ == key) return fits_;
  key_.reset();
  fits_ = fit_shares(input, errors);
  key_.emplace(key);
  ++fits_made_;
  return fits_;
}

}  // namespace hearthcast

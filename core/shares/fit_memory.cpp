#include "core/shares/fit_memory.h"

#include <algorithm>

#include "core/shares/fit_shares.h"

namespace hearthcast {
namespace {

// Mostly references, so that comparing it copies nothing.
auto key_of(const ModelInput& input, const ErrorOptions& errors) {
  // Taken apart in full, so that a new member does not compile until it is part of the key.
  const auto& [data, model, options, horizon, seed, needs_errors] = input;
  const auto& [table, classification, tree, min_age, breaks, made_of_these] = data;
  const bool random =
      std::any_of(options.begin(), options.end(), [](const auto& one) { return one.bootstrap; });
  return std::tuple_cat(std::tie(table, classification, tree, min_age, breaks, model, options, horizon),
                        std::tuple<uint32_t>(random ? seed : 0), std::tie(needs_errors, errors));
}

}  // namespace

bool FitMemory::holds(const ModelInput& input, const ErrorOptions& errors) const {
  return key_ && *key_ == key_of(input, errors);
}

const std::vector<FractionFit>& FitMemory::fit(const ModelInput& input, const ErrorOptions& errors,
                                               DividedFit* begun) {
  if (holds(input, errors)) return fits_;
  key_.reset();
  fits_ = fit_shares(input, errors, begun);
  key_.emplace(key_of(input, errors));
  ++fits_made_;
  return fits_;
}

}  // namespace hearthcast

// What a request can ask of the share models.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/data/table.h"
#include "core/multistate/options.h"

namespace hearthcast {

enum class IndexModel { kRandomWalk, kAutoregressive };

// Each model reads the options that apply to it.
struct FractionOptions {
  // The trend stops after this many years. For product-ratio, the trend of the product alone.
  std::optional<int> trend_years;
  // brass
  bool sexes_apart = false;
  // lee-carter and product-ratio
  IndexModel index = IndexModel::kRandomWalk;
  bool fitted_jump_off = false;
  int smoothing = 0;                // Passes of a 1-2-1 average over b(x).
  std::vector<double> age_pattern;  // Replaces b(x), in any scale; for product-ratio, the product's.
  bool bootstrap = false;           // Adds the error in b(x).
  // product-ratio
  bool ratio_drift = true;
  // Errors. A correlation that is set replaces the estimate; that of ages is for ages five years apart.
  std::optional<double> age_correlation;
  std::optional<double> sex_correlation;
  // The error model `given`, per year on the logit scale.
  double innovation_sd = 0;
  double drift_sd = 0;

  bool operator==(const FractionOptions&) const = default;
};

// Another region's or country's table, to pool with or to borrow from.
struct OtherTable {
  std::string name;
  Table table;
  std::vector<int> breaks;

  bool operator==(const OtherTable&) const = default;
};

struct ModelOptions {
  std::string id = "brass";
  std::vector<OtherTable> pool;  // brass
  Table path;                    // supplied: persons or shares in future years
  MultistateOptions multistate;

  bool operator==(const ModelOptions&) const = default;
};

struct ErrorOptions {
  // `model` (the point model's own), the id of another share model, `given`, `past-forecast` or `none`.
  std::string id = "model";
  bool student_t = false;
  // Where set, the errors are estimated on this table instead.
  std::optional<OtherTable> donor;
  // past-forecast: the year that the old forecast started from, and that forecast. Without a table, the
  // point model is run from that year.
  int past_jump_off = 0;
  Table past_forecast;

  bool operator==(const ErrorOptions&) const = default;
};

}  // namespace hearthcast

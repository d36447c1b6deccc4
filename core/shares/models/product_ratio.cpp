// The product-ratio model (Keilman and van Duin 2014, eqs. 9 to 12 and 22). On the logit scale the product
// is the mean of men and women, and the ratio half their difference. Each has its own Lee-Carter model,
// and their errors are independent.
#include "core/shares/correlations.h"
#include "core/shares/model_list.h"
#include "core/shares/models/index_component.h"
#include "core/shares/models/models.h"

namespace hearthcast {

FractionFit fit_product_ratio(const ModelInput& input, int fraction) {
  FractionFit fit = held_fit(input.data.fractions[fraction], input.horizon);
  const FractionOptions& options = input.options[fraction];
  FractionOptions of_ratio = options;
  of_ratio.trend_years.reset();
  of_ratio.age_pattern.clear();
  for (const ComponentSpec& spec :
       {ComponentSpec{"product", {0.5, 0.5}, {1, 1}, options},
        ComponentSpec{"ratio", {0.5, -0.5}, {1, -1}, of_ratio, options.ratio_drift}}) {
    const std::vector<ErrorTerm> errors = add_index_component(fit, input, fraction, spec).errors;
    fit.errors.insert(fit.errors.end(), errors.begin(), errors.end());
  }
  record_correlations(fit, estimate_correlations(fit.residuals));
  return fit;
}

ShareModelEntry product_ratio_model() {
  return {
      .id = "product-ratio",
      .fit = by_fraction<fit_product_ratio>,
      .name = "Product-ratio Lee-Carter",
      .errors_name = "Product-ratio (eq. 22 of 2014)",
      .student_t = true,
      .equation = "ξ(men) = p + r,  ξ(women) = p − r\np(x, t) = a(x) + b(x) · k(t) + e(x, t), and likewise r",
      .explanation =
          "The product p is the average of men and women, and the ratio r is half their difference. Each "
          "gets a Lee-Carter model, which keeps the two sexes from drifting apart as fast as separate models "
          "would."};
}

}  // namespace hearthcast

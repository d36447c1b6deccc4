#include <algorithm>

#include "core/multistate/multistate.h"
#include "core/multistate/projection.h"
#include "core/shares/model_list.h"
#include "core/shares/outside_table.h"

namespace hearthcast {
namespace {

// Of a projection in groups that may be wider than the forecast's. Each narrower group starts from its own
// jump-off and grows in each position as the wide group does, so that the path has no step.
Table on_ages_of(const Table& future, const MultistateFit& fit, const std::vector<int>& ages) {
  const std::string name = "The multistate forecast";
  if (std::includes(future.ages.begin(), future.ages.end(), ages.begin(), ages.end()))
    return regroup_ages(future, ages, name);
  const Table start{{fit.jump_off_year}, fit.ages, future.positions, fit.jump_off.values};
  const Table wide = regroup_ages(start, future.ages, name);
  Table single = zero_table(future.years, fit.ages, future.positions);
  for (int cell = 0; cell < single.cell_count(); ++cell) {
    const int group = cell / single.age_count() * wide.age_count() +
                      age_group_of(wide.ages, fit.ages[cell % single.age_count()]);
    const double of_all =
        wide.population(0, group) > 0 ? start.population(0, cell) / wide.population(0, group) : 0.0;
    for (int p = 0; p < size_of(future.positions); ++p) {
      const double part = wide.at(0, group, p) > 0 ? start.at(0, cell, p) / wide.at(0, group, p) : of_all;
      for (int year = 0; year < size_of(future.years); ++year)
        single.at(year, cell, p) = part * future.at(year, group, p);
    }
  }
  return regroup_ages(single, ages, name);
}

}  // namespace

std::vector<FractionFit> fit_multistate(const ModelInput& input, const MultistateOptions& options) {
  if (input.needs_errors)
    refuse("The multistate model has no errors of its own. Choose an error model, such as rwd.");
  if (input.data.fractions.empty()) return {};
  const MultistateFit fit = fit_multistate_rates(input.data, options);
  const Table future =
      on_ages_of(project_multistate(fit, options, input.horizon), fit, input.data.table.ages);
  std::vector<FractionFit> fits = follow_table(input.data, future, input.horizon, "The multistate forecast");
  fits.front().notices = fit.notices;
  return fits;
}

ShareModelEntry multistate_model() {
  return {.id = "multistate",
          .fit = [](const ModelInput& input) { return fit_multistate(input, input.model.multistate); },
          .name = "Multistate (LIPRO)",
          .equation = "V(t + h) = exp(hM) · V(t) + Q · I(t)",
          .explanation =
              "People V move between positions at the yearly rates M, cohort by cohort, and immigrants I "
              "join them. Men and women enter and leave unions in step. This gives the expected shares; the "
              "errors around them come from another model."};
}

}  // namespace hearthcast

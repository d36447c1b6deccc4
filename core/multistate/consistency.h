// The consistency step: events that belong together are made to agree.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/data/classification.h"
#include "core/multistate/accounts.h"

namespace hearthcast {

// An outside total over the step from `year`; none where the options have no such total.
std::optional<double> outside_total(const MultistateOptions& options, Event event, int year);

class Consistency {
 public:
  // `jump_off` is by [cell][position]. With `gross`, entries into unions and exits from them are balanced
  // apart. Otherwise only their difference is, which is all that estimated rates know.
  Consistency(const Classification& classification, const Grid& jump_off, const MultistateOptions& options,
              bool gross);

  // Adjusts the step's events to all constraints at once. No flow and no stock at its end is negative.
  void apply(Accounts& accounts, int year) const;

 private:
  // Partners of one type of household.
  struct Group {
    std::string name;
    std::vector<bool> members;  // By position.
    double men_per_woman = 0;   // At the jump-off. Observed couples do not balance exactly.
  };

  const MultistateOptions& options_;
  bool gross_;
  std::vector<Group> unions_;
  std::vector<bool> institutions_;
};

}  // namespace hearthcast

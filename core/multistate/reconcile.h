// The harmonic-mean solution of LIPRO's consistency problem, in our own derivation.
#pragma once

#include <string>
#include <vector>

namespace hearthcast {

struct Constraint {
  struct Term {
    int flow = 0;
    double weight = 0;
  };

  std::string name;  // Completes "The multistate model cannot keep ...".
  std::vector<Term> terms;
  double target = 0;  // Of the weighted sum of the flows.
};

// The flows x >= 0 that meet the constraints and minimise the sum of (x - n)^2 / n over the given flows n.
// For "men = women" that is the harmonic mean, with each side scaled in proportion. Constraints may repeat
// each other. Refuses constraints that conflict, and names them and `when`.
std::vector<double> reconcile(const std::vector<double>& flows, const std::vector<Constraint>& constraints,
                              const std::string& when);

}  // namespace hearthcast

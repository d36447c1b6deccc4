// A tree of fractions divides the positions in two, again and again, until each stands alone. Shares
// rebuilt from its fractions are never negative and always sum to one, whatever the fractions are.
#pragma once

#include <string>
#include <vector>

#include "core/data/classification.h"

namespace hearthcast {

// The fraction `of` / (`of` + `against`), by position id.
struct Split {
  std::string id;
  std::vector<std::string> of;
  std::vector<std::string> against;
  bool fixed = false;  // Has no trend and no error of its own.
};

// A checked split, by position index, each side ascending.
struct Fraction {
  std::string id;
  std::vector<int> of;
  std::vector<int> against;
  bool fixed = false;

  bool operator==(const Fraction&) const = default;
};

// Parents come before their children.
using FractionTree = std::vector<Fraction>;

// Refuses splits that do not form one tree over exactly these positions.
FractionTree build_tree(const std::vector<Split>& splits, const std::vector<std::string>& positions);

// A tree for any positions. It parts children, then partners, then institutions, then people who make no
// household, then types of household, and what is left one by one.
std::vector<Split> default_tree(const Classification& classification, bool fix_children);

}  // namespace hearthcast

#include "core/shares/tree.h"

#include <algorithm>
#include <array>
#include <functional>
#include <iterator>
#include <numeric>

namespace hearthcast {
namespace {

std::vector<int> indices_of(const std::vector<std::string>& side, const Split& split,
                            const std::vector<std::string>& positions) {
  if (side.empty()) refuse("Fraction ", split.id, " has no positions on one side.");
  std::vector<int> indices;
  for (const std::string& id : side) {
    indices.push_back(index_of(positions, id));
    if (indices.back() < 0)
      refuse("Fraction ", split.id, " names ", id, ", which is not one of the positions.");
  }
  std::sort(indices.begin(), indices.end());
  return indices;
}

std::string listed(const std::vector<int>& group, const std::vector<std::string>& positions) {
  std::string list;
  for (const int p : group) list += (list.empty() ? "" : ", ") + positions[p];
  return list;
}

void add_default_splits(const Classification& group, bool fix_children, std::vector<Split>& splits) {
  if (group.size() < 2) return;
  const std::array<std::function<bool(const Position&)>, 6> traits{
      [](const Position& p) { return p.role == Role::kChild; },
      [](const Position& p) { return p.role == Role::kPartner; },
      [](const Position& p) { return p.role == Role::kInstitution; },
      [](const Position& p) { return p.households_per_person > 0; },
      [&](const Position& p) { return p.household_type == group.front().household_type; },
      [&](const Position& p) { return &p == &group.front(); },
  };
  for (const auto& trait : traits) {
    Classification with;
    Classification without;
    for (const Position& position : group) (trait(position) ? with : without).push_back(position);
    if (with.empty() || without.empty()) continue;
    const bool parts_children = &trait == &traits.front();
    splits.push_back(
        {text(splits.size() + 1), position_ids(with), position_ids(without), fix_children && parts_children});
    add_default_splits(with, fix_children, splits);
    add_default_splits(without, fix_children, splits);
    return;
  }
}

}  // namespace

FractionTree build_tree(const std::vector<Split>& splits, const std::vector<std::string>& positions) {
  std::vector<std::vector<int>> undivided(1, std::vector<int>(positions.size()));
  std::iota(undivided[0].begin(), undivided[0].end(), 0);
  FractionTree tree;
  for (const Split& split : splits) {
    for (const Fraction& earlier : tree) {
      if (earlier.id == split.id) refuse("The tree has two fractions with the id ", split.id, ".");
    }
    const Fraction fraction{split.id, indices_of(split.of, split, positions),
                            indices_of(split.against, split, positions), split.fixed};
    std::vector<int> whole;
    std::merge(fraction.of.begin(), fraction.of.end(), fraction.against.begin(), fraction.against.end(),
               std::back_inserter(whole));
    const auto parent = std::find(undivided.begin(), undivided.end(), whole);
    if (parent == undivided.end()) {
      refuse("Fraction ", split.id, " divides ", listed(whole, positions),
             ". The first fraction must divide all ",
             "positions, and each later one must divide one whole side of an earlier fraction.");
    }
    *parent = fraction.of;
    undivided.push_back(fraction.against);
    tree.push_back(fraction);
  }
  for (const std::vector<int>& group : undivided) {
    if (group.size() > 1) refuse("The tree has no fraction that divides ", listed(group, positions), ".");
  }
  return tree;
}

std::vector<Split> default_tree(const Classification& classification, bool fix_children) {
  check_classification(classification);
  std::vector<Split> splits;
  // To hold the only fraction would leave nothing to forecast.
  add_default_splits(classification, fix_children && classification.size() > 2, splits);
  return splits;
}

}  // namespace hearthcast

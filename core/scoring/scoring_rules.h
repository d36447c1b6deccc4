// Proper scoring rules for a sample of paths (Gneiting and Raftery 2007). Lower is better, and both are
// in the unit of the outcome.
#pragma once

#include <span>

namespace hearthcast {

struct Bounds {
  double lower = 0;
  double upper = 0;

  bool holds(double outcome) const { return outcome >= lower && outcome <= upper; }
};

// The central part `level` of an ascending sample, linear between order statistics as in a Summary.
Bounds central_interval(std::span<const float> sorted, double level);

// The width, plus 2 / (1 - level) times the distance by which the outcome falls outside.
double interval_score(Bounds interval, double level, double outcome);

// The continuous ranked probability score of an ascending sample: E|X - outcome| - E|X - X'| / 2.
double crps(std::span<const float> sorted, double outcome);

}  // namespace hearthcast

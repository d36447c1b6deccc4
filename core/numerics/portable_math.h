// exp and log from +, -, * and / alone. Standard libraries differ in the last bit of these functions,
// and a link must give the same numbers everywhere. std::sqrt is exact by IEEE 754 and safe to use.
#pragma once

#include <span>

#include "core/numerics/pairs.h"

namespace hearthcast::portable {

double exp(double x);
double log(double x);
// For base >= 0.
double pow(double base, double exponent);
double logistic(double logit);

// The same bits for each of many values, in place, at several times the speed.
void exp_each(std::span<Doubles> values);
void exp_each(std::span<double> values);
void logistic_each(std::span<Doubles> logits);

}  // namespace hearthcast::portable

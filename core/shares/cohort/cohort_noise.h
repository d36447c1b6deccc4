// Noise that reverts, told from change that lasts. A survey's weighted counts say nothing of the size of its
// sample, but its steps give it away: a rise that is noise is followed by a fall.
#pragma once

#include <vector>

#include "core/shares/cohort/cohort_history.h"
#include "core/shares/share_model.h"

namespace hearthcast {

// The part of a step's variance that is noise, for the whole table. For a random walk seen through noise that
// is minus twice the autocorrelation of the steps. Zero where chance could explain what is seen.
double estimate_reversion(const ShareData& data, const CohortConstants& constants);

// By cell: the variance of the logit's steps about their mean, averaged with neighbours and the other sex.
std::vector<double> step_variances(const FractionSeries& series, const History& history);

// The part of a new observation that the level takes up: 1 for a register.
double filter_gain(double reversion);

// One cell's logits up to the history's last year, with the noise smoothed out. Nothing crosses a break.
std::vector<double> smoothed_logits(const FractionSeries& series, const History& history, int cell);

}  // namespace hearthcast

#pragma once

#include "core/shares/share_model.h"

namespace hearthcast {

// From residuals by [year][cell]: the mean correlation over all pairs of neighbouring ages, and over all
// pairs of men and women. Each pair counts alike, so small and noisy cells do not dominate.
Correlations estimate_correlations(const Grid& residuals);

// The same for one run of ages, by [year][age].
double estimate_age_correlation(const Grid& residuals);

// Adds them to the fit's estimates, and hands them back.
Correlations record_correlations(FractionFit& fit, Correlations correlations);

// An AR(1) correlation between ages `from_width` years apart, for ages `to_width` years apart.
double rescale_age_correlation(double correlation, int from_width, int to_width);

// Puts the correlations that are set by hand on every term, which keeps each cell's variance.
void override_correlations(std::vector<ErrorTerm>& terms, const FractionOptions& options, int age_width);

}  // namespace hearthcast

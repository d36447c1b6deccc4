// The normal distribution as 4,096 equally likely values (Giles and Sheridan-Methven 2023), so that a draw
// is twelve random bits and one look-up.
#pragma once

#include <array>

namespace hearthcast {

inline constexpr int kNormalTableSize = 4096;

// Ascending. Each is the mean of its slice of the distribution, and all are stretched to a variance of one.
const std::array<float, kNormalTableSize>& normal_table();

}  // namespace hearthcast

#pragma once

namespace hearthcast {

// In a list of fields, for a key that is accepted and not read.
struct PassedOver {};
inline constexpr PassedOver kPassedOver;

}  // namespace hearthcast

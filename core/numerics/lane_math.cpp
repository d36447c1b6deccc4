#include "core/numerics/lane_math.h"

namespace hearthcast::lanes {

constinit const Constants kConstant;

}  // namespace hearthcast::lanes

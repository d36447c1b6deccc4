#include "core/numerics/random.h"

#include <numbers>

#include "core/numerics/lane_math.h"

namespace hearthcast {
namespace {

// One step of SplitMix64 (Steele, Lea and Flood), a bijection that scrambles every bit.
uint64_t mix(uint64_t x) {
  x += 0x9e3779b97f4a7c15;
  x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9;
  x = (x ^ (x >> 27)) * 0x94d049bb133111eb;
  return x ^ (x >> 31);
}

// Box and Muller's transform, which has no rejection step and so keeps the lanes in step. The radius
// has 31 bits, which reaches 6.6 standard deviations. The angle is drawn within a quarter circle; one
// bit swaps the axes and one turns it by half a circle.
inline void normal_pair(Bits for_radius, Bits for_angle, Floats& first, Floats& second) {
  const Floats uniform = (lanes::to_floats((Ints)(for_radius >> 1)) + 0.5F) * 0x1p-31F;
  const Floats length = lanes::sqrt(lanes::log(uniform) * -2.0F);
  const Floats radius = lanes::from_bits(lanes::bits_of(length) ^ (for_radius << 31));
  const Floats angle = lanes::to_floats((Ints)(for_angle << 1)) * (std::numbers::pi_v<float> * 0x1p-33F);
  const auto [sine, cosine] = lanes::small_sine_cosine(angle);
  const Bits swap = (lanes::bits_of(sine) ^ lanes::bits_of(cosine)) & (Bits)((Ints)for_angle >> 31);
  first = radius * lanes::from_bits(lanes::bits_of(sine) ^ swap);
  second = radius * lanes::from_bits(lanes::bits_of(cosine) ^ swap);
}

}  // namespace

RandomLanes::RandomLanes(PathBlock block, Component component, int part, int subpart) {
  const uint64_t stream = mix(static_cast<uint64_t>(component) << 32 | static_cast<uint64_t>(part) << 16 |
                              static_cast<uint64_t>(subpart));
  for (int lane = 0; lane < kLanes; ++lane) {
    const uint64_t path = mix(uint64_t{block.seed} << 32 | static_cast<uint32_t>(block.first_path + lane));
    const uint64_t low = mix(path ^ stream);
    const uint64_t high = mix(low + path);
    state_[0][lane] = static_cast<uint32_t>(low);
    state_[1][lane] = static_cast<uint32_t>(low >> 32);
    state_[2][lane] = static_cast<uint32_t>(high);
    state_[3][lane] = static_cast<uint32_t>(high >> 32) | 1U;  // The state must not be all zero.
  }
}

void RandomLanes::fill_normal(std::span<Floats> values) {
  RandomLanes local = *this;  // A copy stays in registers: `values` could alias the member.
  const auto draw = [&local](Floats& first, Floats& second) {
    const Bits for_radius = local.next();
    normal_pair(for_radius, local.next(), first, second);
  };
  size_t index = 0;
  for (; index + 1 < values.size(); index += 2) draw(values[index], values[index + 1]);
  if (index < values.size()) {
    Floats discarded;
    draw(values[index], discarded);
  }
  *this = local;
}

}  // namespace hearthcast

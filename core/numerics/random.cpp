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

// Box and Muller's transform, which has no rejection step and so keeps the lanes in step. The radius has
// 31 bits, which reaches 6.6 standard deviations, and the last bit turns it by half a circle.
Floats radius_of(Bits bits) {
  const lanes::Constants& k = lanes::kConstant;
  const Floats uniform = (lanes::to_floats((Ints)(bits >> 1)) + k.half) * k.per_radius_bit;
  return lanes::from_bits(lanes::bits_of(lanes::sqrt(lanes::log(uniform) * k.minus_two)) ^ (bits << 31));
}

// The angle is drawn within a quarter circle, and the first bit swaps the axes.
lanes::SineCosine direction_of(Bits bits) {
  const auto [sine, cosine] =
      lanes::small_sine_cosine(lanes::to_floats((Ints)(bits << 1)) * lanes::kConstant.per_angle_bit);
  const Bits swap = (lanes::bits_of(sine) ^ lanes::bits_of(cosine)) & (Bits)((Ints)bits >> 31);
  return {lanes::from_bits(lanes::bits_of(sine) ^ swap), lanes::from_bits(lanes::bits_of(cosine) ^ swap)};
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

// Three short loops, not one long one: the processor overlaps many more turns of a short loop.
void RandomLanes::fill_normal(std::span<Floats> values) {
  RandomLanes local = *this;  // A copy stays in registers: `values` could alias the member.
  Floats* const end = values.data() + values.size() / 2 * 2;
  for (Floats* pair = values.data(); pair < end; pair += 2) {
    pair[0] = lanes::from_bits(local.next());
    pair[1] = lanes::from_bits(local.next());
  }
  *this = local;
  for (Floats* pair = values.data(); pair < end; pair += 2) pair[0] = radius_of(lanes::bits_of(pair[0]));
  for (Floats* pair = values.data(); pair < end; pair += 2) {
    const auto [sine, cosine] = direction_of(lanes::bits_of(pair[1]));
    pair[1] = pair[0] * cosine;
    pair[0] *= sine;
  }
  if (values.size() % 2 == 0) return;
  const Floats radius = radius_of(next());
  values.back() = radius * direction_of(next()).sine;
}

}  // namespace hearthcast

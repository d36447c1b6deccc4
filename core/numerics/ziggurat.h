// Normal values by McFarland's (2016) ziggurat. Layers of equal area lie wholly under the bell, so nearly
// every draw is one look-up and one product, with no test that could put the lanes out of step.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

namespace hearthcast {

// One step of SplitMix64 (Steele, Lea and Flood), a bijection that scrambles every bit.
inline uint64_t scramble(uint64_t x) {
  x += 0x9e3779b97f4a7c15;
  x = (x ^ (x >> 30)) * 0xbf58476d1ce4e5b9;
  x = (x ^ (x >> 27)) * 0x94d049bb133111eb;
  return x ^ (x >> 31);
}

class Ziggurat {
 public:
  static constexpr int kLayers = 4096;

  static const Ziggurat& instance();

  // A layer's half width over 2^31, to be multiplied by a signed random integer. NaN for the last few,
  // which stand for what the layers leave uncovered.
  const float* widths() const { return widths_.data(); }

  // A value from that remainder: the slivers beside the layers, the cap above them, and the tail.
  float remainder(uint64_t seed) const;

 private:
  Ziggurat();

  std::array<float, kLayers> widths_{};
  // The layers' outer corners on the curve, from the lowest up to (0, 1).
  std::vector<double> x_, y_;
  // Running areas of what encloses the remainder: the tail's envelope, then the box between each two corners.
  std::vector<double> enclosed_;
};

}  // namespace hearthcast

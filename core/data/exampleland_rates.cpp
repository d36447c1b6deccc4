#include "core/data/exampleland_rates.h"

#include <algorithm>
#include <array>

#include "core/data/table.h"
#include "core/numerics/portable_math.h"
#include "core/numerics/random.h"
#include "core/numerics/statistics.h"

namespace hearthcast::exampleland {
namespace {

enum State { kChld, kSin0, kCoh0, kCohKids, kMar0, kMarKids, kSinKids, kOthr, kInst };

// A bell around `peak` with its own width on each side; with no width above, a ramp that is half way up
// at `peak`. Ages are women's: men pass through the same stages kAgeGap years later.
struct Shape {
  double peak, width_below, width_above;
};

struct Move {
  State from, to;
  double men, women;  // The yearly chance at the top of the shape, in kBaseYear.
  Shape shape;
  double drift = 0;  // The yearly change of the log of that chance.
};

constexpr int kBaseYear = 2010;
constexpr int kDriftStart = 1970;
constexpr int kAdultAge = 15;
constexpr int kAgeGap = 2;
constexpr double kMoveShock = 0.05;

constexpr std::array kMoves = std::to_array<Move>({
    {kChld, kSin0, 0.13, 0.14, {21, 2.6, 14}},
    {kChld, kSin0, 0.10, 0.10, {45, 5, 0}},
    {kChld, kCoh0, 0.075, 0.08, {23.5, 2.8, 7}, -0.005},
    {kChld, kMar0, 0.012, 0.013, {25, 3, 6}, -0.04},
    {kChld, kOthr, 0.02, 0.02, {19, 2, 8}},
    {kChld, kOthr, 0.0015, 0.0015, {5, 10, 10}},
    {kChld, kInst, 0.0008, 0.0006, {14, 8, 20}},
    {kSin0, kCoh0, 0.145, 0.19, {26, 5, 8}, -0.008},
    {kSin0, kCoh0, 0.014, 0.015, {50, 10, 12}},
    {kSin0, kMar0, 0.014, 0.015, {31, 5, 18}, -0.02},
    {kSin0, kCohKids, 0.02, 0.003, {38, 7, 9}},
    {kSin0, kSinKids, 0.001, 0.016, {32, 6, 6}},
    {kSin0, kOthr, 0.025, 0.022, {22, 3, 7}},
    {kSin0, kOthr, 0.003, 0.003, {25, 5, 0}},
    {kSin0, kInst, 0.003, 0.002, {35, 10, 25}},
    {kSin0, kInst, 0.22, 0.20, {91, 4.5, 0}, -0.022},
    {kCoh0, kSin0, 0.08, 0.08, {22, 6, 12}, 0.004},
    {kCoh0, kSin0, 0.018, 0.018, {15, 1, 0}},
    {kCoh0, kMar0, 0.085, 0.085, {29, 5, 13}, -0.025},
    {kCoh0, kCohKids, 0.12, 0.12, {32, 5, 4.5}, 0.02},
    {kCoh0, kInst, 0.08, 0.09, {91, 4.5, 0}, -0.022},
    {kMar0, kMarKids, 0.26, 0.26, {30, 7, 5}, -0.003},
    {kMar0, kSin0, 0.018, 0.018, {32, 8, 18}, 0.008},
    {kMar0, kInst, 0.07, 0.08, {91, 4.5, 0}, -0.022},
    {kCohKids, kMarKids, 0.05, 0.05, {32, 8, 12}, -0.022},
    {kCohKids, kSinKids, 0.005, 0.026, {35, 20, 20}},
    {kCohKids, kSin0, 0.025, 0.004, {35, 20, 20}},
    {kCohKids, kCoh0, 0.16, 0.16, {55, 3.5, 0}},
    {kMarKids, kSinKids, 0.003, 0.013, {40, 15, 14}, 0.012},
    {kMarKids, kSin0, 0.012, 0.002, {40, 15, 14}, 0.012},
    {kMarKids, kMar0, 0.19, 0.19, {55, 3.5, 0}, -0.005},
    {kSinKids, kCohKids, 0.08, 0.07, {32, 8, 12}},
    {kSinKids, kSin0, 0.15, 0.15, {54, 4, 0}},
    {kOthr, kChld, 0.12, 0.12, {5, 10, 6}},
    {kOthr, kSin0, 0.18, 0.18, {26, 5, 28}},
    {kOthr, kCoh0, 0.08, 0.08, {26, 4, 10}},
    {kOthr, kInst, 0.22, 0.20, {91, 4.5, 0}, -0.022},
    {kInst, kChld, 0.15, 0.15, {8, 8, 6}},
    {kInst, kSin0, 0.14, 0.14, {26, 6, 22}},
});

// By position.
constexpr std::array<double, kPositions> kRelativeMortality{1, 1.15, 0.85, 0.8, 0.8, 0.75, 1, 1.1, 1.7};
constexpr std::array<double, kPositions> kRelativeFertility{0.02, 0.1, 0.8, 1.2, 1.9, 1.05, 0.35, 0.1, 0};
constexpr std::array<double, kPositions> kAdultMigrants{0.03, 0.42, 0.14, 0.03, 0.1, 0.16, 0.02, 0.1, 0};
// By year.
constexpr std::array kFertilityYears{1946, 1964, 1977, 2008, 2025};
constexpr std::array kPeakFertility{0.215, 0.21, 0.155, 0.195, 0.195};
constexpr std::array kMigrationYears{1955, 1995, 2025};
constexpr std::array kNetMigrants{0.0, 8000.0, 15000.0};

double height(const Shape& shape, double age) {
  if (shape.width_above == 0) return portable::logistic((age - shape.peak) / shape.width_below);
  const double distance = (age - shape.peak) / (age < shape.peak ? shape.width_below : shape.width_above);
  return portable::exp(-distance * distance / 2);
}

bool open_to_children(State state) { return state == kChld || state == kOthr || state == kInst; }

// A partner's death leaves the survivor alone, or a lone parent.
void add_widowhood(YearRates& rates, int cell) {
  const int age = cell % kAges;
  if (age < kAdultAge) return;
  const int partner = cell < kAges ? kAges + age - kAgeGap : std::min(age + kAgeGap, kOpenAge);
  for (const State couple : {kCoh0, kCohKids, kMar0, kMarKids}) {
    const State left = couple == kCohKids || couple == kMarKids ? kSinKids : kSin0;
    rates.moves(cell, couple * kPositions + left) += rates.deaths(partner, couple);
  }
}

}  // namespace

std::vector<std::string> position_ids() {
  return {"CHLD", "SIN0", "COH0", "COH+", "MAR0", "MAR+", "SIN+", "OTHR", "INST"};
}

Rates::Rates(uint32_t seed) : seed_(seed), move_shapes_(size_of(kMoves), kSexes * kAges) {
  for (int cell = 0; cell < kSexes * kAges; ++cell) {
    const bool male = cell < kAges;
    const int age = cell % kAges;
    for (int m = 0; m < size_of(kMoves); ++m) {
      const Move& move = kMoves[m];
      if (age < kAdultAge && !open_to_children(move.to)) continue;
      move_shapes_(m, cell) =
          male ? move.men * height(move.shape, age - kAgeGap) : move.women * height(move.shape, age);
    }
    // Gompertz and Makeham's law. The open group is on average two years past its lower bound.
    const double exact_age = age == kOpenAge ? age + 2.5 : age + 0.5;
    death_shape_.push_back((male ? 0.0004 : 0.0002) +
                           (male ? 0.066 : 0.04) * portable::exp(0.105 * (exact_age - 80)));
  }
  for (int age = 0; age < kAges; ++age) {
    birth_shape_.push_back(age >= kAdultAge && age < 50 ? height({30, 7, 5}, age) : 0.0);
    migration_shape_.push_back(height({25, 4.5, 8}, age) + 0.3 * height({2, 5, 8}, age));
  }
  const double total = kSexes * sum(migration_shape_);
  for (double& share : migration_shape_) share /= total;
}

YearRates Rates::in_year(int year) const {
  // One shock for each move, then mortality, fertility and migration.
  std::array<Floats, kMoves.size() + 3> shocks{};
  RandomLanes({seed_, year}, Component::kExampleland).fill_normal(shocks);
  const auto shock = [&shocks](size_t index, double sd) { return portable::exp(sd * shocks[index][0]); };
  const int elapsed = std::max(year, kDriftStart) - kBaseYear;
  const double mortality = portable::exp(-0.013 * elapsed) * shock(kMoves.size(), 0.025);
  const double fertility =
      interpolate(kFertilityYears, kPeakFertility, year) * shock(kMoves.size() + 1, 0.03);
  const double migration = interpolate(kMigrationYears, kNetMigrants, year) * shock(kMoves.size() + 2, 0.45);

  constexpr int kCells = kSexes * kAges;
  YearRates rates{Grid(kCells, kPositions), Grid(kCells, kPositions * kPositions), Grid(kAges, kPositions),
                  Grid(kCells, kPositions), 0.513};
  for (int cell = 0; cell < kCells; ++cell) {
    const int age = cell % kAges;
    for (int p = 0; p < kPositions; ++p) {
      const double rate = death_shape_[cell] * kRelativeMortality[p] * mortality;
      rates.deaths(cell, p) = rate / (1 + rate / 2);
      rates.births(age, p) = fertility * birth_shape_[age] * kRelativeFertility[p];
      const double in_position = age >= 20 ? kAdultMigrants[p] : p == kChld ? 1.0 : 0.0;
      rates.migrants(cell, p) = migration * migration_shape_[age] * in_position;
    }
  }
  for (int m = 0; m < size_of(kMoves); ++m) {
    const double level = portable::exp(kMoves[m].drift * elapsed) * shock(m, kMoveShock);
    const int column = kMoves[m].from * kPositions + kMoves[m].to;
    for (int cell = 0; cell < kCells; ++cell) rates.moves(cell, column) += level * move_shapes_(m, cell);
  }
  for (int cell = 0; cell < kCells; ++cell) {
    add_widowhood(rates, cell);
    for (int p = 0; p < kPositions; ++p) {
      const std::span<double> to = rates.moves.row(cell).subspan(p * kPositions, kPositions);
      to[p] = 1 - sum(to);
    }
  }
  return rates;
}

}  // namespace hearthcast::exampleland

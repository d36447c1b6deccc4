// Simulates a TrendFit. A year's errors are a random mix of the past deviations, which gives them the
// observed covariance between all ages, both sexes and births without estimating it.
#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

#include "core/numerics/lane_math.h"
#include "core/population/population_model.h"
#include "core/population/trend_fit.h"

namespace hearthcast {
namespace {

class TrendPopulation : public PopulationModel {
 public:
  explicit TrendPopulation(TrendFit fit)
      : fit_(std::move(fit)),
        columns_(fit_.deviations.columns),
        draws_(fit_.deviations.rows),
        mixed_((columns_ + kAtOnce - 1) / kAtOnce * kAtOnce),
        level_error_(columns_),
        yearly_error_(columns_),
        factors_(columns_) {
    for (const double ratio : fit_.ratios) ratios_.push_back(lanes::all(ratio));
    for (const double count : fit_.jump_off) jump_off_.push_back(lanes::all(count));
    persons_ = jump_off_;
    const Grid& deviations = fit_.deviations;
    for (int first = 0; first < size_of(mixed_); first += kAtOnce) {
      for (int i = 0; i < deviations.rows * kAtOnce; ++i) {
        const int column = first + i % kAtOnce;
        loadings_.push_back(lanes::all(
            column < columns_ ? deviations(i / kAtOnce, column) / std::sqrt(deviations.rows - 1) : 0.0));
      }
    }
    for (int column = 0; column < columns_; ++column) {
      const TrendErrorProcess& process = column + 1 < columns_ ? fit_.cohorts : fit_.births;
      processes_.push_back({static_cast<float>(process.persistence),
                            static_cast<float>(std::sqrt(1 - process.persistence * process.persistence)),
                            static_cast<float>(process.level_error)});
    }
    if (draws_.empty()) {
      notices.emplace_back(
          "Two observed years show no variation in cohort change, so the population has no uncertainty "
          "and the intervals are too narrow.");
    }
  }

  void start(PathBlock block, bool random) override {
    random_ = random;
    stream_ = RandomLanes(block, Component::kPopulation);
    persons_ = jump_off_;
    mix();
    for (int c = 0; c < columns_; ++c) level_error_[c] = mixed_[c] * processes_[c].level_error;
    std::fill(yearly_error_.begin(), yearly_error_.end(), Floats{});
  }

  void advance() override {
    mix();
    for (int c = 0; c < columns_; ++c) {
      yearly_error_[c] = yearly_error_[c] * processes_[c].persistence + mixed_[c] * processes_[c].innovation;
      // The bound only matters for tables of a handful of people, whose paths could otherwise overflow.
      factors_[c] = lanes::exp(lanes::min(level_error_[c] + yearly_error_[c], lanes::kConstant.one));
    }
    const Floats most = most_persons_;
    for (int sex = 0; sex < kSexes; ++sex) {
      Floats* persons = &persons_[sex * fit_.ages()];
      const Floats* ratios = &ratios_[sex * fit_.ages()];
      const Floats* factors = &factors_[sex * fit_.bands()];
      persons[fit_.open_age - 1] += persons[fit_.open_age];
      for (int age = fit_.open_age, band = fit_.bands() - 1; age > fit_.first_age; --band) {
        const Floats factor = factors[band];
        for (const int youngest = std::max(band * TrendFit::kBandWidth, fit_.first_age + 1); age >= youngest;
             --age) {
          persons[age] = lanes::min(persons[age - 1] * ratios[age] * factor, most);
        }
      }
    }
    Floats mothers{};
    for (int age = fit_.first_mother; age <= fit_.last_mother; ++age) mothers += persons_[fit_.ages() + age];
    for (int sex = 0; sex < kSexes; ++sex) {
      const int cell = sex * fit_.ages() + fit_.first_age;
      persons_[cell] = lanes::min(mothers * ratios_[cell] * factors_.back(), most);
    }
  }

  std::span<const Floats> persons() const override { return persons_; }

 private:
  static constexpr int kAtOnce = 7;  // Columns that are mixed together, with their sums in registers.

  struct Process {
    float persistence, innovation, level_error;
  };

  void mix() {
    std::fill(mixed_.begin(), mixed_.end(), Floats{});
    if (!random_) return;
    stream_.fill_normal(draws_);
    const Floats* loading = loadings_.data();
    for (size_t column = 0; column < mixed_.size(); column += kAtOnce) {
      std::array<Floats, kAtOnce> sums{};
      for (const Floats draw : draws_) {
        for (Floats& sum : sums) sum += draw * *loading++;
      }
      for (int i = 0; i < kAtOnce; ++i) mixed_[column + i] = sums[i];
    }
  }

  TrendFit fit_;
  int columns_;
  std::vector<Floats> ratios_, jump_off_, loadings_;
  std::vector<Process> processes_;
  Floats most_persons_ = lanes::all(1e12);
  bool random_ = true;
  RandomLanes stream_;
  std::vector<Floats> draws_, mixed_, level_error_, yearly_error_, factors_, persons_;
};

}  // namespace

std::unique_ptr<PopulationModel> make_trend_population(const PopulationInput& input) {
  return std::make_unique<TrendPopulation>(fit_trend(input.table));
}

}  // namespace hearthcast

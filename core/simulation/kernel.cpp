#include "core/simulation/kernel.h"

#include <utility>

namespace hearthcast {

Kernel::Kernel(const ShareData& data, const std::vector<FractionFit>& fits,
               const HouseholdOptions& households, std::unique_ptr<PopulationModel> population, int horizon)
    : ages_(data.table.ages),
      population_model_(std::move(population)),
      share_paths_(data, fits),
      capacity_(data, households, horizon),
      coherence_(data, households.coherent),
      population_(data.table.cell_count()),
      shares_(data.table.cell_count() * data.table.positions.size()) {}

void Kernel::start(PathBlock block, const Sources& sources) {
  years_ahead_ = 0;
  population_model_->start(block, sources.population);
  share_paths_.start(block, sources);
  coherence_.start();
}

void Kernel::advance() {
  ++years_ahead_;
  population_model_->advance();
  group_population();
  share_paths_.advance(shares_);
  capacity_.apply(years_ahead_, population_, shares_);
  coherence_.apply(population_, shares_);
}

void Kernel::group_population() {
  const std::span<const Floats> persons = population_model_->persons();
  const int single_ages = size_of(persons) / kSexes;
  const int groups = size_of(ages_);
  for (int sex = 0; sex < kSexes; ++sex) {
    for (int group = 0; group < groups; ++group) {
      const int end = group + 1 < groups ? ages_[group + 1] : single_ages;
      Floats total{};
      for (int age = ages_[group]; age < end; ++age) total += persons[sex * single_ages + age];
      population_[sex * groups + group] = total;
    }
  }
}

}  // namespace hearthcast

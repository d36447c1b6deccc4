// The names that the population forecast's values have in JavaScript; wasm/population-types.ts gives
// their types.
#pragma once

#include <array>
#include <string_view>

#include "core/population/population_report.h"

namespace hearthcast {

constexpr auto names(Calibration /*of*/) { return std::array<std::string_view, 2>{"un", "danish"}; }

void fields(YearlySeries& x, auto&& f) { f("firstYear", x.first_year)("values", x.values); }

void fields(AgeSchedule& x, auto&& f) {
  f("periods", x.periods)("periodLength", x.period_length)("ages", x.ages)("values", x.values);
}

void fields(PublishedBounds& x, auto&& f) { f("lower", x.lower)("upper", x.upper); }

void fields(PopulationRates& x, auto&& f) {
  f("name", x.name)("firstForecastYear", x.first_forecast_year)("population", x.population);
  f("totalFertility", x.total_fertility)("netMigration", x.net_migration)("boysPerGirl", x.boys_per_girl);
  f("maleLifeExpectancy", x.male_life_expectancy)("femaleLifeExpectancy", x.female_life_expectancy);
  f("deathRates", x.death_rates)("fertility", x.fertility)("migration", x.migration);
  f("fertilityBounds", x.fertility_bounds)("migrationBounds", x.migration_bounds);
  f("maleLifeExpectancyBounds", x.male_life_expectancy_bounds);
  f("femaleLifeExpectancyBounds", x.female_life_expectancy_bounds)("populationBounds", x.population_bounds);
}

void fields(Shifts& x, auto&& f) {
  f("totalFertility", x.total_fertility)("lifeExpectancy", x.life_expectancy);
  f("netMigration", x.net_migration)("years", x.years);
}

void fields(Uncertainty& x, auto&& f) {
  f("fertility", x.fertility)("mortality", x.mortality)("migration", x.migration);
}

void fields(PopulationOptions& x, auto&& f) {
  f("id", x.id)("rates", x.rates)("calibration", x.calibration);
  f("shifts", x.shifts)("uncertainty", x.uncertainty)("paths", x.paths);
}

void fields(PopulationReport& x, auto&& f) {
  f("population", x.population)("totalFertility", x.total_fertility);
  f("maleLifeExpectancy", x.male_life_expectancy)("femaleLifeExpectancy", x.female_life_expectancy);
  f("births", x.births)("deaths", x.deaths)("netMigration", x.net_migration)("notices", x.notices);
}

}  // namespace hearthcast

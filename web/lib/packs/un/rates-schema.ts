import * as v from 'valibot';
import type { PopulationRates } from '../../../../wasm/population-types.ts';

const numbers = v.array(v.number());
const series = v.object({ firstYear: v.number(), values: numbers });
const schedule = v.object({ periods: numbers, periodLength: v.number(), ages: numbers, values: numbers });
const bounds = v.object({ lower: numbers, upper: numbers });

/** The shape alone: the core checks the values. */
export const PopulationRatesSchema: v.GenericSchema<PopulationRates> = v.object({
  name: v.string(),
  firstForecastYear: v.number(),
  population: series,
  totalFertility: series,
  maleLifeExpectancy: series,
  femaleLifeExpectancy: series,
  netMigration: series,
  boysPerGirl: series,
  deathRates: schedule,
  fertility: schedule,
  migration: schedule,
  fertilityBounds: bounds,
  maleLifeExpectancyBounds: bounds,
  femaleLifeExpectancyBounds: bounds,
  migrationBounds: bounds,
  populationBounds: bounds,
});

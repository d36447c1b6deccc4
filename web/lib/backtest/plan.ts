/** What a back-test covers unless told otherwise. The page and the command share this, so they agree. */
import type { BacktestOptions } from '../../../wasm/backtest-types.ts';
import { Refusal } from '../refusal.ts';
import { type ModelId, type Scenario, TABLE_MODELS } from '../scenario/schema.ts';

export interface BacktestPlan extends BacktestOptions {
  models: ModelId[];
  /** The years that forecasts start from. Each is fitted from the scenario's first fitting year. */
  origins: number[];
  /** Horizons that were asked for, and that no year of the table lies at. */
  impossible: number[];
}

export interface BacktestChoices extends Partial<Omit<BacktestPlan, 'origins' | 'impossible'>> {
  /** The first and the last. */
  origins?: [number, number];
}

export const BACKTEST_PATHS = 500;
const USUAL_HORIZONS = [1, 5, 10, 15];

/** The years from which the scenario can be tested: those of its fitting period that have a later one. */
export function possibleOrigins({ fit }: Scenario, years: readonly number[]): number[] {
  return years.slice(0, -1).filter((year) => year >= fit.from && year <= fit.to);
}

/** The first forecast rests on ten years of change where the table spans thirty, else on five or what there is. */
function usualOrigins(scenario: Scenario, years: readonly number[]): number[] {
  const { from } = scenario.fit;
  const possible = possibleOrigins(scenario, years);
  const first = from + ((years.at(-1) ?? from) - from >= 30 ? 10 : 5);
  const usual = possible.filter((year) => year >= first);
  return usual.length > 0 ? usual : possible.slice(-1);
}

function chooseOrigins(scenario: Scenario, years: readonly number[], span?: [number, number]): number[] {
  const possible = possibleOrigins(scenario, years);
  if (possible.length === 0)
    throw new Refusal(
      `A back-test needs a later year to compare a forecast with, but the table has none after ${scenario.fit.from}, the first fitting year.`,
    );
  if (!span) return usualOrigins(scenario, years);
  const chosen = possible.filter((year) => year >= span[0] && year <= span[1]);
  if (chosen.length > 0) return chosen;
  throw new Refusal(
    `No back-test can start between ${span[0]} and ${span[1]}. The possible origins run from ${possible[0]} to ${possible.at(-1)}.`,
  );
}

function chooseHorizons(origins: readonly number[], years: readonly number[], asked?: number[]): number[] {
  const gaps = new Set(origins.flatMap((origin) => years.map((year) => year - origin)));
  const possible = [...gaps].filter((gap) => gap > 0).sort((a, b) => a - b);
  const chosen = possible.filter((gap) => (asked ?? USUAL_HORIZONS).includes(gap));
  if (!asked) return chosen.length > 0 ? chosen : possible.slice(0, USUAL_HORIZONS.length);
  if (chosen.length > 0) return chosen;
  const [missing] = asked;
  throw new Refusal(
    `${missing === undefined ? 'No horizon is given' : `The table has no year ${missing} years after any origin`}. The possible horizons run from ${possible[0]} to ${possible.at(-1)} years.`,
  );
}

export function planBacktest(
  scenario: Scenario,
  years: readonly number[],
  choices: BacktestChoices = {},
): BacktestPlan {
  const origins = chooseOrigins(scenario, years, choices.origins);
  const horizons = chooseHorizons(origins, years, choices.horizons);
  return {
    models: choices.models ?? (scenario.positions.length > 1 ? [...TABLE_MODELS] : [scenario.model.id]),
    origins,
    horizons,
    impossible: choices.horizons?.filter((horizon) => !horizons.includes(horizon)) ?? [],
    paths: choices.paths ?? BACKTEST_PATHS,
    // Given its population, a table of nothing else would be scored against itself.
    population: scenario.positions.length > 1 ? (choices.population ?? 'observed') : 'trend',
  };
}

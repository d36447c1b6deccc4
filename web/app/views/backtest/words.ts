import type { BacktestOptions } from '../../../../wasm/backtest-types.ts';
import type { ForecastResult } from '../../../lib/results/forecast.ts';
import type { ModelId } from '../../../lib/scenario/schema.ts';
import { MODEL_NAMES } from '../words.ts';

export interface TestProps {
  result: ForecastResult;
  population: BacktestOptions['population'];
}

export const POPULATION_WORDS: Record<TestProps['population'], string> = {
  observed: 'with the population that came about',
  trend: 'with the population forecast too',
};

/** Without the explanation after the colon. */
export const shortName = (model: ModelId) => MODEL_NAMES[model].replace(/:.*/, '');

export const yearsAhead = (horizon: number) => `${horizon} ${horizon === 1 ? 'year' : 'years'} ahead`;

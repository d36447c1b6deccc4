import type { ForecastResult, SeriesResult } from '../../../lib/results/forecast.ts';

/** What the headline series is made of: types of household, or else positions. */
export function partsOf({ series }: ForecastResult): {
  kind: 'type of household' | 'position';
  parts: SeriesResult[];
  size: SeriesResult[];
} {
  const types = series.filter(({ id }) => id.startsWith('households.'));
  const size = series.filter(({ id }) => id === 'household_size');
  if (types.length > 1) return { kind: 'type of household', parts: types, size };
  const positions = series.filter(
    ({ id, measure }) => id.startsWith('persons.') && measure.sex === undefined,
  );
  return { kind: 'position', parts: positions.length > 1 ? positions : [], size };
}

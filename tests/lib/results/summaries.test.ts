import { expect, test } from 'vitest';
import { PROBABILITIES, yearSummaries } from '../../../web/lib/results/summaries.ts';

test('each value of the core’s rows gets its own name', () => {
  const row = [10, 20, 30, ...PROBABILITIES, ...PROBABILITIES.map((probability) => -probability)];
  const [first, second] = yearSummaries(2020, new Float64Array([...row, ...row]));
  const { year, mean, sd, cv, ...quantiles } = first;
  expect([year, mean, sd, cv]).toEqual([2021, 10, 20, 30]);
  expect(Object.keys(quantiles)).toHaveLength(2 * PROBABILITIES.length);
  for (const [name, value] of Object.entries(quantiles))
    expect(100 * value, name).toBeCloseTo(
      Number.parseFloat(name.slice(1)) * (name.endsWith('_error') ? -1 : 1),
    );
  expect(second).toEqual({ ...first, year: 2022 });
});

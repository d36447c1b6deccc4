import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NINE_POSITIONS, SEVEN_POSITIONS } from '../../../web/lib/data/positions.ts';
import { emptyTable } from '../../../web/lib/data/table.ts';
import { range } from '../../../web/lib/data/table-builder.ts';
import { ownDataset } from '../../../web/lib/packs/library.ts';
import { isRefusal } from '../../../web/lib/refusal.ts';
import { forecast } from '../../../web/lib/results/forecast.ts';
import { defaultScenario, withErrors, withFractions, withModel } from '../../../web/lib/scenario/edit.ts';
import { PLAIN_POPULATIONS, plainPopulation } from '../../../web/lib/scenario/population.ts';
import { ERROR_IDS, TABLE_MODELS } from '../../../web/lib/scenario/schema.ts';
import { runtime } from '../support/runtime.ts';

/** Synthetic tables from a hamlet to a continent, smooth or wild, with few zeros or nearly all. */
const tables = fc
  .record({
    positions: fc.constantFrom(
      NINE_POSITIONS,
      SEVEN_POSITIONS,
      ['HEAD', 'NONHEAD'],
      ['never_married', 'married', 'widowed'],
      ['ALL'],
      ['MAR', 'COH'],
      ['INST', 'CHLD'],
    ),
    ages: fc.constantFrom(
      range(0, 95, 5),
      range(0, 70),
      range(15, 85, 10),
      [0, 18, 25, 45, 67],
      [0],
      [0, 65],
    ),
    gaps: fc.array(fc.constantFrom(1, 1, 1, 1, 2, 5, 10), { maxLength: 14, size: 'max' }),
    size: fc.constantFrom(0.4, 3, 100, 1e4, 1e8),
    wildness: fc.constantFrom(0, 0.02, 0.3, 2),
    zeros: fc.constantFrom(0, 0, 0.1, 0.9),
    seed: fc.nat(1e6),
  })
  .map(({ positions, ages, gaps, size, wildness, zeros, seed }) => {
    const years = [1970];
    for (const gap of gaps) years.push(years.at(-1) + gap);
    const table = emptyTable({ regions: [''], years, ages, positions });
    const noise = (index) => Math.abs((Math.sin(seed + index * 12.9898) * 43758.5453) % 1);
    const perYear = table.counts.length / years.length;
    table.counts = table.counts.map((_, index) =>
      noise(-index) < zeros
        ? 0
        : Math.round(
            size * (0.2 + noise(index % perYear)) * Math.exp(wildness * (4 * noise(index + 1e5) - 2)),
          ),
    );
    return table;
  });

const settings = fc.record({
  model: fc.constantFrom(...TABLE_MODELS),
  errors: fc.option(fc.constantFrom(...ERROR_IDS), { freq: 2 }),
  population: fc.constantFrom(...PLAIN_POPULATIONS),
  studentT: fc.boolean(),
  households: fc.record({
    couples: fc.constantFrom('half', 'harmonic'),
    coherent: fc.boolean(),
    institutions: fc.constantFrom('shares', 'shares', 'constant'),
  }),
  fraction: fc.record({
    index: fc.constantFrom('rwd', 'rwd', 'ar1'),
    sexesApart: fc.boolean(),
    fittedJumpOff: fc.boolean(),
    bootstrap: fc.boolean(),
    trendYears: fc.option(fc.nat(20)),
  }),
  breaks: fc.subarray([1972, 1980]),
  horizon: fc.constantFrom(1, 30, 100),
  paths: fc.integer({ min: 1, max: 9 }),
});

test('any table and scenario give sound numbers or a refusal in words', async () => {
  const outcomes = { results: 0, refusals: 0 };
  const holds = fc.asyncProperty(tables, settings, async (table, chosen) => {
    let scenario = withModel(defaultScenario(runtime.core, ownDataset('synthetic', table)), chosen.model);
    scenario = withFractions(chosen.errors ? withErrors(scenario, chosen.errors) : scenario, chosen.fraction);
    const result = await forecast(runtime, {
      ...scenario,
      fit: { ...scenario.fit, breaks: chosen.breaks },
      errors: { ...scenario.errors, studentT: chosen.studentT },
      households: { ...scenario.households, ...chosen.households },
      population: plainPopulation(chosen.population),
      to: scenario.fit.to + chosen.horizon,
      paths: chosen.paths,
    }).catch((error) => {
      if (!isRefusal(error)) throw error;
      expect(error.message).toMatch(/^[A-Z].{20,}\.$/);
      expect(error.message).not.toMatch(/\bnan\b|\binf\b|undefined|overflowed/i);
    });
    outcomes[result ? 'results' : 'refusals']++;
    if (!result) return;
    for (const { id, forecast: years } of result.series)
      expect(
        years.find((year) => !Object.values(year).every((value) => Number.isFinite(value) && value >= 0)),
        id,
      ).toBeUndefined();
    const last = (id) => result.series.find((series) => series.id === id).forecast.at(-1).mean;
    expect(
      Math.abs(table.positions.reduce((sum, id) => sum + last(`persons.${id}`), 0) - last('population')),
    ).toBeLessThanOrEqual(1e-4 * last('population') + 1e-6);
  });
  await fc.assert(holds, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 120),
    endOnFailure: true,
  });
  expect(outcomes.results).toBeGreaterThan(outcomes.refusals / 2);
});

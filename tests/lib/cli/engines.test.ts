import { describe, expect, test } from 'vitest';
import { hearthcast, rowsOf, scratch } from '../support/cli.ts';
import { hasRealData, REAL } from '../support/runtime.ts';

const folder = scratch();
const template = async (kind) => folder.write(`${kind}.csv`, (await hearthcast(['template', kind])).stdout);
const households = await template('households');
const last = (rows, id) => rows.findLast(({ series }) => series === id);
const quick = ['exampleland', '--paths', '60', '--to', '2045'];

test('shifts move fertility, life expectancy and migration by what is asked', async () => {
  const off = ['fertility', 'mortality', 'migration'].flatMap((source) => [`--${source}-uncertainty`, '0']);
  const base = await rowsOf('population', ...quick, ...off);
  const moved = await rowsOf(
    'population',
    ...quick,
    ...off,
    '--shift-fertility',
    '0.3',
    '--shift-life-expectancy',
    '-2',
    '--shift-migration',
    '5000',
  );
  const change = (id) => last(moved, id).p50 - last(base, id).p50;
  expect(last(base, 'population').cv).toBe(0);
  expect(change('total_fertility')).toBeCloseTo(0.3, 3);
  expect(change('life_expectancy.female')).toBeCloseTo(-2, 1);
  expect(change('net_migration')).toBeCloseTo(5000, -1);
  expect(last(base, 'old_age_dependency').p50).toBeGreaterThan(0.3);
  expect(
    (await hearthcast(['forecast', ...quick, '--population', 'constant', '--shift-fertility', '1'])).stderr,
  ).toMatch(/"constant" has no vital rates/);
});

test('an official path gets errors around it, and simulated paths are used as they are', async () => {
  const run = async (kind) =>
    last(
      await rowsOf(
        'forecast',
        households,
        '--to',
        '2040',
        '--paths',
        '300',
        '--population',
        await template(kind),
      ),
      'population',
    );
  const official = await run('population');
  // The template's persons in 2040: 2 x (51,000 + 20 years x 20 x (0 + 1 + 2 + 3 + 4)).
  expect(official.p50 / 110_000).toBeCloseTo(1, 1);
  expect(official.cv).toBeGreaterThan(0);
  const paths = await run('population-paths');
  expect([paths.p10, paths.p50, paths.p90].map(Math.round)).toEqual([106_000, 110_000, 114_000]);
});

test('a gap in simulated paths is named', async () => {
  const lines = (await hearthcast(['template', 'population-paths'])).stdout.split('\n');
  const file = folder.write(
    'gap.csv',
    lines.filter((line) => !line.startsWith('2,2030,male,20-39')).join('\n'),
  );
  expect((await hearthcast(['forecast', households, '--to', '2040', '--population', file])).stderr).toMatch(
    /path 2 has no count for 2030, male, 20-39/,
  );
});

test('the template of rates runs, and rates are labelled as given or estimated', async () => {
  const given = await rowsOf(
    'fit',
    households,
    '--rates',
    await template('transition-rates'),
    '--show',
    'rates',
  );
  expect(
    given.find(
      ({ sex, age, from, to }) => sex === 'female' && age === 25 && from === 'CHLD' && to === 'SIN0',
    ),
  ).toMatchObject({ source: 'given', rate: 0.15 });
  expect(
    new Set(
      (await rowsOf('fit', ...quick, '--model', 'multistate', '--show', 'rates')).map(({ source }) => source),
    ),
  ).toEqual(new Set(['estimated']));
});

test('rates may be probabilities, with births, deaths and overlapping age groups', async () => {
  const lines = [
    'Sex;Age;From;To;Probability',
    'male;0+;any;death;0,1',
    'female;0+;any;death;0,02',
    'female;20-39;SIN0;birth;0,1',
    'female;15-29;CHLD;SIN0;0,3',
    'female;20-24;immigration;SIN0;100',
  ];
  const parameters = [
    'fit',
    ...quick,
    '--rates',
    folder.write('chances.csv', lines.join('\n')),
    '--show',
    'life-table',
  ];
  expect((await hearthcast(parameters)).stderr).toMatch(/read as one-year probabilities/);
  const rows = await rowsOf(...parameters);
  expect(rows[0].life_expectancy).toBeCloseTo(-1 / Math.log(0.9), 1);
  expect(rows.find(({ sex, position }) => sex === 'female' && position === 'SIN0').children).toBeGreaterThan(
    0.5,
  );
});

test('outside totals that conflict are refused by name', async () => {
  const { status, stderr } = await hearthcast([
    'forecast',
    ...quick,
    '--model',
    'multistate',
    '--totals',
    'deaths 2026=900000000',
  ]);
  expect(status).toBe(1);
  expect(stderr).toMatch(/deaths/);
});

describe.skipIf(!hasRealData)(REAL, () => {
  test('a UN pack alone gives a population forecast', async () => {
    const rows = await rowsOf('forecast', 'un:fin', '--paths', '500');
    expect([rows[0].year, rows.at(-1).year]).toEqual([2024, 2054]);
    expect(last(rows, 'population').p50 / 5.3e6).toBeCloseTo(1, 1);
  });

  test("the Dutch pack uses the UN's rates from its own population, with no step", async () => {
    expect(
      JSON.parse((await hearthcast(['link', 'netherlands', '--paths', '4', '--project'])).stdout).scenario
        .population.rates.id,
    ).toBe('un:nld');
    const [start, next] = (await rowsOf('forecast', 'netherlands', '--paths', '500')).filter(
      ({ series }) => series === 'population',
    );
    expect(start.mean).toBe(18_044_027);
    expect(Math.abs(next.p50 / start.mean - 1.005)).toBeLessThan(0.003);
  });

  test.each(['1', '5'])('the multistate model runs on the Dutch table at ages of width %s', async (width) => {
    const rows = await rowsOf(
      'forecast',
      'netherlands',
      '--model',
      'multistate',
      '--age-width',
      width,
      '--paths',
      '100',
    );
    expect(last(rows, 'households').p50 / 9.3e6).toBeCloseTo(1, 0.8);
  });
});

import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readPopulationForecast, readTransitionRates } from '../../../web/lib/read/further-tables.ts';
import { readTable } from '../../../web/lib/read/index.ts';
import { POPULATION_PATHS, TRANSITION_RATES } from '../../../web/lib/read/record-columns.ts';
import { readRecords } from '../../../web/lib/read/records.ts';
import { type Template, templates } from '../../../web/lib/read/templates.ts';
import { file, sum } from './helpers.ts';

const template = (id: Template['id']) => file(templates().find((found) => found.id === id)?.csv ?? '');

test('the templates of tables read without a notice', async () => {
  for (const [id, positions, years] of [
    ['households', 7, 6],
    ['population', 1, 4],
    ['shares', 7, 4],
  ] as const) {
    const { table, notices } = await readTable([template(id)]);
    expect([table.positions.length, table.years.length, notices]).toEqual([positions, years, []]);
    if (id === 'shares') expect(sum(table.counts)).toBeCloseTo(years * 2 * table.ages.length, 9);
  }
});

test('the templates of paths and rates read as records', async () => {
  const paths = await readRecords(template('population-paths'), POPULATION_PATHS);
  expect([paths.records.length, paths.records[0]]).toEqual([
    120,
    { path: '1', year: 2025, sex: 'male', age: 0, value: 12_000 },
  ]);
  const rates = await readRecords(template('transition-rates'), TRANSITION_RATES);
  expect([rates.records.length, rates.records[0]]).toEqual([
    80,
    { from: 'CHLD', to: 'SIN0', sex: 'male', age: '0-19', value: 0.01 },
  ]);
});

test('records may be wide, in another language and with decimal commas', async () => {
  const { records } = await readRecords(
    file('van;naar;leeftijd;Mannen;Vrouwen\nThuiswonend kind;Alleenstaand;20 tot 25 jaar;0,12;0,15'),
    TRANSITION_RATES,
  );
  expect(records).toEqual([
    { from: 'CHLD', to: 'SIN0', sex: 'male', age: '20-24', value: 0.12 },
    { from: 'CHLD', to: 'SIN0', sex: 'female', age: '20-24', value: 0.15 },
  ]);
});

test.each([
  ['sex,age,from,rate\nmale,20,CHLD,0.1', 'No column “to”'],
  ['sex,age,from,to,rate\nmale,20,CHLD,SIN0,0.1\nmale,20,CHLD,SIN0,0.2', 'twice'],
  ['sex,age,from,to,rate\nmale,20,CHLD,SIN0,0.1\nmale,21,CHLD,SIN0,..', 'row 3, column E is missing'],
  ['sex,age,from,to,rate\nmale,20,CHLD,SIN0,-0.1', 'negative'],
  ['Rates per 1000\nsex,age,from,to,rate\nmale,20,CHLD,SIN0,12', 'not per person'],
])('refuses faulty rates (%#)', async (text, message) => {
  await expect(readRecords(file(text), TRANSITION_RATES)).rejects.toThrow(message);
});

const PATHS = templates().find(({ id }) => id === 'population-paths')?.csv ?? '';
const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');

test.each([
  ['plain text', (text: string) => text],
  ['gzip', (text: string) => gzipSync(text)],
  ['UTF-16', utf16],
  ['gzipped UTF-16', (text: string) => gzipSync(utf16(text))],
])('paths in %s are never taken for one forecast', async (_, save) => {
  const { id, table } = await readPopulationForecast(file(save(PATHS)));
  expect([id, table.counts[0]]).toEqual(['paths', 12_000]);
  await expect(
    readPopulationForecast(file(save(PATHS.replace(/^2,2025,male,0-19.*\n/m, '')))),
  ).rejects.toThrow('path 2 has no count for 2025, male');
});

test('a population forecast with variants says how to choose one', async () => {
  await expect(readPopulationForecast(file(PATHS.replace('path,', 'variant,')))).rejects.toThrow(
    '--label LABEL=add with “hearthcast read”',
  );
});

const rates = (title: string, heading: string) =>
  readTransitionRates(file(`${title}\nsex,age,from,to,${heading}\nmale,20,CHLD,SIN0,0.1`));

test.each([
  ['Occurrence-exposure rates (not probabilities)', 'rate', false],
  ['Occurrence-exposure rates (not probabilities)', 'value', false],
  ['Rates derived from probabilities', 'rate', false],
  ['Rates per 1 January', 'rate', false],
  ['Probabilities rather than rates', 'value', true],
  ['Transition rates', 'probability', true],
])('“%s” over “%s” are probabilities: %s', async (title, heading, expected) => {
  expect((await rates(title, heading)).probabilities).toBe(expected);
});

test.each([
  ['Transition probabilities', 'both probabilities and rates'],
  ...['per thousand', 'per 100 000', 'per cent', 'per mille', '‰', 'je 1000', 'x 1000'].map((unit) => [
    `Rates (${unit})`,
    'not per person',
  ]),
])('refuses rates under “%s”', async (title, message) => {
  await expect(rates(title, 'rate')).rejects.toThrow(message);
});

test.each([
  'Rates per 1000\nsex,age,from,to,rate\nmale,20,CHLD,SIN0,12',
  'sex,age,from,to,rate\nmale,20,CHLD,SIN0,0.1\nmale,21,CHLD,SIN0,..',
  'sex,age,from,to,rate\nmale,20,CHLD,SIN0,0.1\nboth?,21,CHLD,SIN0,0.1\nxyz,21,CHLD,SIN0,0.1',
  'region,sex,age,from,to,rate\nNorth,male,20,CHLD,SIN0,0.1\nSouth,male,20,CHLD,SIN0,0.2',
])('a refusal of rates advises no option (%#)', async (text) => {
  await expect(readTransitionRates(file(text))).rejects.toThrow(/^(?!.*\[--)table\.csv: /);
});

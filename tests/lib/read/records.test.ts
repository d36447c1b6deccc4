import { expect, test } from 'vitest';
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

import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { type ReadOptions, readTable } from '../../../web/lib/read/index.ts';
import { countsOf, file, sum } from './helpers.ts';

const DATA = new URL('../../../../shared/data/', import.meta.url);
const read = (path: string, options?: ReadOptions) =>
  readTable([file(readFileSync(new URL(path, DATA)), path)], options);
const tableOf = async (path: string, options?: ReadOptions) => (await read(path, options)).table;

describe.skipIf(!existsSync(DATA))('files as offices publish them (skipped without ../shared/data)', () => {
  test('a raw StatLine export has exactly the counts of the tidy table', async () => {
    const [raw, tidy] = [
      await tableOf('sources/cbs-71488ned.csv'),
      await tableOf('tidy/dutch-provinces.csv'),
    ];
    const lines = readFileSync(new URL('tidy/dutch-provinces.csv', DATA), 'utf8').trim().split('\n').slice(1);
    expect([...raw.counts]).toEqual(lines.map((line) => Number(line.split(',').at(-1))));
    expect(raw).toEqual(tidy);
  });

  test('the StatLine layout of 2015', async () => {
    const { table, regionsOverlap } = await read('exports/statline-2015-layout-municipalities.csv');
    expect(sum(countsOf(table, { region: 'Nederland', sex: 'male' }))).toBe(8_077_407);
    expect(sum(countsOf(table, { region: 'Nederland', sex: 'female' }))).toBe(8_256_803);
    expect(regionsOverlap).toBe(true);
  });

  test.each([
    ['exports/pxweb-sweden-latin1.csv', 10_521_556],
    ['exports/ons-population.xlsx', 68_265_209],
    ['exports/jsonstat1-ons.json', 195_074],
    ['sources/statbel-census-2011.zip', 11_000_638],
  ])('%s has %i persons', async (path, persons) => {
    expect(sum((await tableOf(path)).counts)).toBe(persons);
  });

  test('both versions of JSON-stat give Canada in persons', async () => {
    const table = await tableOf('exports/jsonstat2-canada.json');
    expect(table.counts[0]).toBe(988_700);
    expect(await tableOf('exports/jsonstat1-bundle.json')).toEqual(table);
  });

  test('Swedish PC-Axis agrees with the tidy table, a year on from 31 December', async () => {
    const [px, tidy] = [await tableOf('exports/sweden-marital.px'), await tableOf('tidy/sweden-marital.csv')];
    const where = { year: 1969, sex: 'female', position: 'widowed' } as const;
    expect(sum(countsOf(px, where))).toBe(sum(countsOf(tidy, where)));
  });

  test('the Korean table, with its sexes and heads named', async () => {
    const table = await tableOf('exports/kosis-headship-cp949.csv', {
      roles: { 성별: 'sex' },
      labels: { '*': { 남자: 'male', 여자: 'female', 가구주: 'HEAD' } },
    });
    expect(sum(countsOf(table, { year: 2024, position: 'HEAD' }))).toBe(22_294_419);
  });

  test.each([
    ['eurostat-overlapping-ages.px', 17, ['ALL']],
    ['greenland-three-languages.px', 100, ['ALL']],
    ['statbank-denmark.csv', 111, ['ALL']],
    ['statline-labelled-the-hague.csv', 20, ['CHLD', 'SIN0', 'SIN+', 'COUPLE']],
  ])('%s needs no correction', async (name, ages, positions) => {
    const table = await tableOf(`exports/${name}`);
    expect([table.ages.length, table.positions]).toEqual([ages, positions]);
  });

  test.each([
    ['eurostat-no-ages.tsv', 'has no ages'],
    ['eurostat-sdmx-both-sexes.csv', 'both sexes together only'],
    ['statline-edited-in-spreadsheet.csv', 'both sexes together only'],
  ])('%s is refused', async (name, message) => {
    await expect(read(`exports/${name}`)).rejects.toThrow(message);
  });
});

import { expect, test } from 'vitest';
import { packTable, unpackTable } from '../../../web/lib/data/packed-table.ts';
import { regionTable } from '../../../web/lib/data/regions.ts';
import { tidyRows } from '../../../web/lib/data/table.ts';
import { ownDataset } from '../../../web/lib/packs/library.ts';

const plain = {
  regions: ['North', 'South'],
  years: [2011, 2021],
  ages: [15],
  positions: ['ALL'],
  counts: Float64Array.of(1.5, 1.5, 2, 2, 0, 0, 4, 4),
};
const table = {
  ...plain,
  sexless: true,
  lacking: [{ region: 'South', years: [2011] }],
  breaks: [{ region: 'North', years: [2021] }],
};

test('a table without sex prints whole counts, in each region’s own years', () => {
  expect([...tidyRows(table)].map(({ region, year, sex, count }) => [region, year, sex, count])).toEqual([
    ['North', 2011, 'both', 3],
    ['North', 2021, 'both', 4],
    ['South', 2021, 'both', 8],
  ]);
});

test('a region keeps its own years, and the flag', () => {
  expect(regionTable(table, 'South')).toMatchObject({
    years: [2021],
    counts: Float64Array.of(4, 4),
    sexless: true,
  });
});

test('packing keeps what a table declares, and adds nothing to one that declares nothing', () => {
  expect(unpackTable(JSON.parse(JSON.stringify(packTable(table))))).toEqual(table);
  expect(Object.keys(packTable(plain))).toEqual([
    'regions',
    'years',
    'ages',
    'positions',
    'changes',
    'values',
  ]);
  expect(ownDataset('own', table).breaks).toEqual([2021]);
});

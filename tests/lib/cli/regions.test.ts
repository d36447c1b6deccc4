import { expect, test } from 'vitest';
import { hearthcast, parseCsv, rowsOf, scratch } from '../support/cli.ts';
import { syntheticTable, tidyCsv } from '../support/tables.ts';

const folder = scratch();

test('a batch gives each region its own numbers, and one bad region does not lose the others', async () => {
  const table = syntheticTable({
    positions: ['HEAD', 'NONHEAD'],
    regions: ['North', 'Ghost', 'East', 'South', 'West', 'Isle'],
  });
  // No region may be the sum of others, which the reader leaves out.
  table.counts = table.counts.map((count, index) => count + ((index * index) % 97));
  table.counts.fill(0, table.counts.length / 6, table.counts.length / 3);
  const parameters = [
    'forecast',
    folder.write('regions.csv', tidyCsv(table)),
    '--paths',
    '50',
    '--to',
    '2025',
  ];
  const { status, stdout, stderr } = await hearthcast([...parameters, '--all-regions', '--workers', '2']);
  expect(status).toBe(1);
  expect(stderr).toMatch(
    /Ghost is left out. The table has nobody in 2010[\s\S]*6 of 6 regions done[\s\S]*1 of 6 regions could not be forecast: Ghost/,
  );
  const rows = parseCsv(stdout);
  expect([...new Set(rows.map(({ region }) => region))]).toEqual(['North', 'East', 'South', 'West', 'Isle']);
  expect(rows.filter(({ region }) => region === 'East')).toEqual(
    (await rowsOf(...parameters, '--region', 'East')).map((row) => ({ region: 'East', ...row })),
  );
});

test('corrections to a file reach the forecast', async () => {
  const csv = tidyCsv(syntheticTable({ positions: ['Chief', 'Member'] })).replaceAll(',female,', ',xx,');
  const mapping = folder.write('mapping.json', JSON.stringify({ weights: { Chief: 1 } }));
  const rows = await rowsOf(
    'forecast',
    folder.write('odd.csv', csv),
    '--label',
    'xx=female',
    '--mapping',
    mapping,
    '--paths',
    '10',
  );
  expect(rows.find(({ series }) => series === 'households').mean).toBe(
    rows.find(({ series }) => series === 'persons.Chief').mean,
  );
});

test('the paths that are exported are those that are summarised', async () => {
  const quick = ['exampleland', '--paths', '51', '--to', '2027'];
  const values = (await rowsOf('paths', ...quick, '--series', 'households'))
    .filter(({ year }) => year === 2027)
    .map(({ households }) => households);
  expect(
    values.sort((a, b) => a - b)[25] /
      (await rowsOf('forecast', ...quick)).findLast(({ series }) => series === 'households').p50,
  ).toBeCloseTo(1, 6);
});

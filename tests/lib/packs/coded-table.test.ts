import { parse } from 'valibot';
import { expect, test } from 'vitest';
import { packTable } from '../../../web/lib/data/packed-table.ts';
import { codedTable, StoredTableSchema } from '../../../web/lib/packs/coded-table.ts';
import { exampleland } from '../support/runtime.ts';

const { table } = exampleland;
const wild = table.counts.map((_, at) => (at % 7 < 2 ? 0 : Math.floor(1e7 * Math.sin(at) ** 8)));

test.each([
  ['a register', table],
  ['wild counts', { ...table, counts: wild }],
])('%s comes back from its file, coded or not', (_, original) => {
  const packed = packTable(original);
  expect(codedTable(packed).values).toBeTypeOf('string');
  for (const stored of [codedTable(packed), packed])
    expect(parse(StoredTableSchema, JSON.parse(JSON.stringify(stored)))).toEqual(packed);
});

import { expect, test } from 'vitest';
import { packTable } from '../../../web/lib/data/packed-table.ts';
import { contentHash, EXAMPLELAND } from '../../../web/lib/packs/pack.ts';
import { exampleland } from '../support/runtime.ts';

test('the generator gives the table that links name by its hash', () => {
  expect(contentHash({ table: packTable(exampleland.table) })).toBe(EXAMPLELAND.hash);
});

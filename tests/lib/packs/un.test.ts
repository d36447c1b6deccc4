import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { unpackTable } from '../../../web/lib/data/packed-table.ts';
import { PopulationRatesSchema } from '../../../web/lib/packs/un/rates-schema.ts';
import { findUnRecipe, UN_RECIPES, unRecipe } from '../../../web/lib/packs/un/recipes.ts';
import { HAS_SOURCES, sourceFiles, unPack } from './un-support.ts';

test('21 countries are pinned, and any other has a recipe that says it is not', () => {
  expect(UN_RECIPES).toHaveLength(21);
  expect(findUnRecipe('un:fin')?.notice).toBeUndefined();
  const other = findUnRecipe('un:PRT');
  expect(other?.notice).toMatch(/no pinned checksum/);
  expect(other?.sources[0]).toMatchObject({ file: 'un/population-prt.csv', sha256: '' });
  expect(findUnRecipe('un:../x')).toBeUndefined();
});

describe.skipIf(!HAS_SOURCES)('UN packs (skipped without the UN source files)', () => {
  test('the pinned checksums are those of the files', () => {
    const found = sourceFiles('nld').map((bytes) => createHash('sha256').update(bytes).digest('hex'));
    expect(found).toEqual(unRecipe('nld').sources.map((source) => source.sha256));
  });

  test('a pack holds observed years at 1 January and the rates, and is small', () => {
    const pack = unPack('nld');
    const table = unpackTable(pack.table);
    expect([table.years[0], table.years.at(-1), table.ages.length, table.positions]).toEqual([
      1951,
      2024,
      101,
      ['ALL'],
    ]);
    // Men of 100 and over: 491 on 1 July 2023 and 514 a year later.
    expect(table.counts.at(-102)).toBe(503);
    expect(pack.rates.name).toBe('Netherlands');
    expect(pack.rates.netMigration.values[2024 - 1950]).toBe(121_628);
    const text = JSON.stringify(pack);
    expect(v.parse(PopulationRatesSchema, JSON.parse(text).rates)).toEqual(pack.rates);
    expect(gzipSync(text).length).toBeLessThan(45_000);
  });

  const relabelled = (edit: (text: string) => string) => {
    const [population, ...world] = sourceFiles('fin');
    const text = new TextDecoder().decode(population).replaceAll('fin,', 'xyz,');
    return () => unRecipe('xyz').build([new TextEncoder().encode(edit(text)), ...world]);
  };

  test('a country that is not pinned is found by its population', () => {
    expect(relabelled((text) => text)().rates).toEqual(unPack('fin').rates);
  });

  test('a damaged population file is refused', () => {
    expect(relabelled((text) => text.slice(0, text.indexOf('\nxyz,99,')))).toThrow(/lacks some ages in 1950/);
    expect(relabelled((text) => text.replace(/,1951,\d+/, ',1951,many'))).toThrow(/in line 3/);
    expect(relabelled((text) => text.replace(/,2060,(\d+)/g, ',2060,$10'))).toThrow(/agrees with no country/);
  });
});

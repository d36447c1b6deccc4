/** The packs `un:ISO`: a country's population at 1 January, and the rates that forecast it. */
import type { PopulationRates } from '../../../../wasm/population-types.ts';
import { type PackedTable, packTable } from '../../data/packed-table.ts';
import type { Recipe } from '../recipe.ts';
import { findCountry, januaryTable, readMidYear } from './population.ts';
import { countryRates } from './rates.ts';
import { PINNED_COUNTRIES, populationSource, WORLD_FILE_NAMES, WORLD_SOURCES } from './sources.ts';
import type { WorldFiles } from './world-files.ts';

export interface UnRecipe extends Recipe {
  build(files: Uint8Array[]): { table: PackedTable; rates: PopulationRates };
}

/** For an ISO 3166 code of three lower-case letters. */
export function unRecipe(iso: string): UnRecipe {
  const pinned = PINNED_COUNTRIES[iso];
  const notice = `The population file of un:${iso} has no pinned checksum. It is checked against the UN's totals instead.`;
  return {
    id: `un:${iso}`,
    title: `${pinned?.name ?? iso.toUpperCase()}, population`,
    credit: 'United Nations, World Population Prospects 2024; single ages via Gapminder',
    licence: 'CC BY 3.0 IGO',
    breaks: [],
    rates: `un:${iso}`,
    ...(pinned ? {} : { notice }),
    sources: [populationSource(iso), ...WORLD_SOURCES],
    build([population = new Uint8Array(), ...world]) {
      const files = Object.fromEntries(
        WORLD_FILE_NAMES.map((name, index) => [name, world[index]]),
      ) as WorldFiles;
      const midYear = readMidYear(population, iso);
      const table = januaryTable(midYear);
      return { table: packTable(table), rates: countryRates(files, findCountry(midYear, files, iso), table) };
    },
  };
}

export const UN_RECIPES: UnRecipe[] = Object.keys(PINNED_COUNTRIES).map(unRecipe);

/** The recipe of any id like `un:fin`, and nothing for other ids. */
export function findUnRecipe(id: string): UnRecipe | undefined {
  const iso = /^un:([a-z]{3})$/.exec(id.toLowerCase())?.[1];
  return iso === undefined ? undefined : unRecipe(iso);
}

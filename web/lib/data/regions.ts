import type { CoreTable } from '../../../wasm/types.ts';
import { Refusal } from '../refusal.ts';
import type { Table } from './table.ts';

const plain = (name: string) => name.normalize('NFD').replace(/\p{M}/gu, '').trim().toLowerCase();

export function listRegions(table: Table): string {
  const more = table.regions.length - 15;
  return table.regions.slice(0, 15).join(', ') + (more > 0 ? ` and ${more} more` : '');
}

/** The table's own spelling of a region's name. Letter case and accents need not match. */
export function findRegion(table: Table, name: string): string {
  const found =
    table.regions.find((region) => region === name) ??
    table.regions.find((region) => plain(region) === plain(name));
  if (found !== undefined) return found;
  throw new Refusal(
    table.regions[0] === ''
      ? `The table has no regions, so "${name}" cannot be chosen.`
      : `The table has no region "${name}". It has ${listRegions(table)}.`,
  );
}

export function regionTable(table: Table, region: string): CoreTable {
  const size = table.counts.length / table.regions.length;
  const start = table.regions.indexOf(findRegion(table, region)) * size;
  const { years, ages, positions } = table;
  return { years, ages, positions, counts: table.counts.slice(start, start + size) };
}

import { ageLabel, cellIndex, emptyTable, SEXES, type Table } from '../../data/table.ts';
import { Refusal } from '../../refusal.ts';
import { checkLimit, LIMITS } from '../limits.ts';
import { figure, list, quote, quoteAll } from '../wording.ts';

export interface NamedTable {
  name: string;
  table: Table;
}

const sliceKeys = ({ regions, years }: Table) =>
  regions.flatMap((region) => years.map((year) => `${year} ${regions.length > 1 || region ? region : ''}`));
const samePositions = (a: Table, b: Table) =>
  a.positions.length === b.positions.length && a.positions.every((id) => b.positions.includes(id));

/** Whether each table brings other years or regions of the same positions. */
export function addToEachOther(tables: Table[]): boolean {
  const keys = tables.flatMap(sliceKeys);
  return (
    new Set(keys).size === keys.length && tables.every((table) => samePositions(table, tables[0] ?? table))
  );
}

/** One region and year, in the age groups and order of positions of `target`. */
function slice(table: Table, region: number, year: number, target: Table): Float64Array {
  const counts = new Float64Array(SEXES.length * target.ages.length * target.positions.length);
  const groups = table.ages.map((lower) => target.ages.findLastIndex((start) => start <= lower));
  const places = table.positions.map((id) => target.positions.indexOf(id));
  let from = cellIndex(table, { region, year, sex: 0, age: 0, position: 0 });
  for (let sex = 0; sex < SEXES.length; sex++)
    for (const age of groups)
      for (const position of places) {
        const to = cellIndex(target, { region: 0, year: 0, sex, age, position });
        counts[to] = (counts[to] ?? 0) + (table.counts[from++] ?? 0);
      }
  return counts;
}

/** Joins tables that add years or regions. Where they share a year, they must agree. */
export function mergeTables(parts: NamedTable[], notices: string[]): Table {
  const [first, ...others] = parts;
  if (!first) throw new Refusal('No table was found.');
  if (others.length === 0) return first.table;
  for (const { name, table } of others) {
    if (!samePositions(table, first.table))
      throw new Refusal(
        `${name} has the positions ${list(table.positions, 12)}, but ${first.name} has ${list(first.table.positions, 12)}. They must be the same.`,
      );
    if (table.ages[0] !== first.table.ages[0])
      throw new Refusal(
        `${name} starts at age ${table.ages[0]}, but ${first.name} at ${first.table.ages[0]}.`,
      );
  }
  const tables = parts.map(({ table }) => table);
  const axes = {
    regions: [...new Set(tables.flatMap(({ regions }) => regions))],
    years: [...new Set(tables.flatMap(({ years }) => years))].sort((a, b) => a - b),
    ages: first.table.ages.filter((age) => tables.every(({ ages }) => ages.includes(age))),
    positions: first.table.positions,
  };
  const size = SEXES.length * axes.ages.length * axes.positions.length;
  checkLimit(axes.regions.length * axes.years.length * size, LIMITS.counts, 'counts');
  const merged = emptyTable(axes);
  if (tables.some(({ ages }) => ages.length > axes.ages.length))
    notices.push(
      `The files have different age groups, and were brought to those they share: ${list(
        axes.ages.map((_, at) => ageLabel(axes.ages, at)),
        4,
      )}.`,
    );
  const regionAt = new Map(axes.regions.map((name, at) => [name, at]));
  const owners: (string | undefined)[] = Array.from({ length: axes.regions.length * axes.years.length });
  const repeated = new Set<string>();
  for (const { name, table } of parts)
    for (const [from, region] of table.regions.entries())
      for (const [at, year] of table.years.entries()) {
        const place = (regionAt.get(region) ?? 0) * axes.years.length + axes.years.indexOf(year);
        const counts = slice(table, from, at, merged);
        const differs =
          owners[place] === undefined
            ? -1
            : counts.findIndex(
                (count, cell) => Math.abs(count - (merged.counts[place * size + cell] ?? 0)) > 1e-9 * count,
              );
        if (differs >= 0) {
          const group = Math.floor(differs / axes.positions.length);
          const cell = [
            region,
            year,
            SEXES[Math.floor(group / axes.ages.length)],
            `age ${ageLabel(axes.ages, group % axes.ages.length)}`,
            axes.positions[differs % axes.positions.length],
          ];
          throw new Refusal(
            `${owners[place]} and ${name} disagree on ${cell.filter(Boolean).join(', ')}: ${figure(merged.counts[place * size + differs] ?? 0)} and ${figure(counts[differs] ?? 0)}. Keep that year in one of them only.`,
          );
        }
        if (owners[place] !== undefined) repeated.add(`${year}`);
        merged.counts.set(counts, place * size);
        owners[place] = name;
      }
  const hole = owners.indexOf(undefined);
  if (hole >= 0)
    throw new Refusal(
      `No file has ${axes.years[hole % axes.years.length]} for ${quote(axes.regions[Math.floor(hole / axes.years.length)] || 'the unnamed region')}. Every region needs every year; the files have ${quoteAll(axes.regions)}.`,
    );
  if (repeated.size > 0)
    notices.push(
      `Years that are in more than one file, with the same counts, were counted once: ${list([...repeated])}.`,
    );
  return merged;
}

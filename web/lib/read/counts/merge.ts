import { ageLabel, cellCount, emptyTable, SEXES, type Table } from '../../data/table.ts';
import { Refusal } from '../../refusal.ts';
import { checkLimit, LIMITS } from '../limits.ts';
import { figure, list, quoteAll } from '../wording.ts';
import { axesFor, type Observed, observedIn, sliceAs } from './reshape.ts';

export interface NamedTable {
  name: string;
  table: Table;
}

const sliceKeys = (table: Table) =>
  observedIn(table).flatMap(({ region, years }) => years.map((year) => `${year} ${region}`));
const samePositions = (a: Table, b: Table) =>
  a.positions.length === b.positions.length && a.positions.every((id) => b.positions.includes(id));

/** Whether each table brings other years or regions of the same positions. */
export function addToEachOther(tables: Table[]): boolean {
  const keys = tables.flatMap(sliceKeys);
  return (
    new Set(keys).size === keys.length && tables.every((table) => samePositions(table, tables[0] ?? table))
  );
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
  const observed = new Map<string, Required<Observed>>();
  for (const { region, years, breaks } of tables.flatMap(observedIn)) {
    const earlier = observed.get(region);
    observed.set(region, {
      region,
      years: [...new Set([...(earlier?.years ?? []), ...years])].sort((a, b) => a - b),
      breaks: [...(earlier?.breaks ?? []), ...breaks],
    });
  }
  if (observed.has('') && observed.size > 1)
    throw new Refusal(
      `${parts.find(({ table }) => table.regions[0] === '')?.name} names no region, but other files have ${quoteAll([...observed.keys()].filter(Boolean))}. Give it a column with its region.`,
    );
  const ages = first.table.ages.filter((age) => tables.every((table) => table.ages.includes(age)));
  const sexless = parts.find(({ table }) => table.sexless);
  if (sexless && tables.some((table) => !table.sexless))
    notices.push(`${sexless.name} does not tell men from women, so both are taken together in all years.`);
  const axes = axesFor(
    [...observed.values()],
    { ages, positions: first.table.positions },
    sexless !== undefined,
  );
  const size = SEXES.length * axes.ages.length * axes.positions.length;
  checkLimit(cellCount(axes), LIMITS.counts, 'counts');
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
    for (const [from, { region, years }] of observedIn(table).entries())
      for (const year of years) {
        const place = (regionAt.get(region) ?? 0) * axes.years.length + axes.years.indexOf(year);
        const counts = sliceAs(table, from, year, merged);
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
  if (repeated.size > 0)
    notices.push(
      `Years that are in more than one file, with the same counts, were counted once: ${list([...repeated])}.`,
    );
  return merged;
}

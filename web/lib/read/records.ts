import { Refusal } from '../refusal.ts';
import { BLANK, type Cube, type Dimension, namesOf } from './cube.ts';
import { type InputFile, named, openFiles } from './formats/open.ts';
import { isRatio, lookUp, words } from './labels/text.ts';
import { labelledAges } from './meaning/ages.ts';
import { Context, isLeaf, type Meaning } from './meaning/context.ts';
import { splitHeadings } from './meaning/headings.ts';
import { reportUnknownLabels } from './meaning/interpret.ts';
import { labelledPositions } from './meaning/positions.ts';
import { guessRole } from './meaning/roles.ts';
import { sexMeanings } from './meaning/sexes.ts';
import { scaledValues } from './meaning/units.ts';
import { yearMeanings } from './meaning/years.ts';
import { parseReadOptions, type ReadOptions } from './options.ts';
import { chosenSheets } from './parts.ts';
import type { Column, Kinds, RecordColumns, RecordOf } from './record-columns.ts';
import { cure, figure, list, quote, quoteAll } from './wording.ts';

const MEANINGS: Record<keyof Kinds, (context: Context, dimension: Dimension) => Meaning[]> = {
  year: yearMeanings,
  sex: sexMeanings,
  age: labelledAges,
  ages: labelledAges,
  position: labelledPositions,
  text: (_, { labels }) => labels,
};

const roleFor = (kind: Exclude<keyof Kinds, 'text'>) => (kind === 'ages' ? 'age' : kind);

/** By name first, since two columns may be of one kind; then by what the labels show. */
function matchColumns(
  cube: Cube,
  columns: RecordColumns,
  options: ReadOptions,
): [string, Column, Dimension][] {
  const free = new Set(cube.dimensions);
  const roleOf = (dimension: Dimension) => lookUp(options.roles, namesOf(dimension)) ?? guessRole(dimension);
  const take = (test: (dimension: Dimension) => boolean) =>
    [...free].find((dimension) => test(dimension) && free.delete(dimension));
  const entries = Object.entries(columns);
  const byName = entries.map(([name, { names = [] }]) =>
    take((dimension) => [name, ...names].includes(words(dimension.name))),
  );
  const matched = entries.flatMap(([name, column], at): [string, Column, Dimension][] => {
    const isAlone = entries.filter(([, other]) => other.kind === column.kind).length === 1;
    const dimension =
      byName[at] ??
      take((candidate) => isAlone && column.kind !== 'text' && roleOf(candidate) === roleFor(column.kind));
    if (dimension) return [[name, column, dimension]];
    if (column.optional) return [];
    throw new Refusal(
      `No column “${name}” was found. The table needs ${list(
        entries.filter(([, c]) => !c.optional).map(([n]) => n),
        9,
      )}, and a number for each.`,
    );
  });
  const extra = [...free].find((dimension) => dimension.labels.length > 1 && roleOf(dimension) !== 'ignore');
  if (extra)
    throw new Refusal(
      `${quote(extra.name)}, with ${quoteAll(extra.labels, 3)}, has no place in this kind of table. Remove it, or have it ignored${cure('--role COLUMN=ignore')}.`,
    );
  for (const [, { kind }, dimension] of matched) dimension.role = kind === 'text' ? 'region' : roleFor(kind);
  return matched;
}

/** What the file says its numbers are. */
const captionsOf = (cube: Cube) => [
  ...cube.titles,
  ...cube.dimensions.flatMap(({ labels, across }) => (across ? labels : [])),
];

function addRecords(
  cube: Cube,
  columns: RecordColumns,
  options: ReadOptions,
  records: object[],
  seen: Set<string>,
): string[] {
  const context = new Context(cube, options);
  const matched = matchColumns(cube, columns, options).map(([name, { kind }, dimension]) => {
    const meanings = MEANINGS[kind](context, dimension);
    reportUnknownLabels(context, dimension, meanings);
    const aside = dimension.labels.filter((_, label) => !isLeaf(meanings[label]));
    if (aside.length > 0)
      context.notices.push(`Under ${quote(dimension.name)}, ${quoteAll(aside)} was left out.`);
    const cells = meanings.map((meaning) =>
      !isLeaf(meaning)
        ? undefined
        : kind === 'year' || kind === 'age'
          ? Number.parseInt(meaning, 10)
          : meaning,
    );
    return { name, index: dimension.index, cells };
  });
  if (context.problems[0]) throw new Refusal(context.problems[0]);
  const unit = captionsOf(cube).find((text) => isRatio(text) && /%|per ?(cent|1)/i.test(text));
  if (unit && options.multiplier === undefined)
    throw new Refusal(
      `${quote(unit)} says that the numbers are not per person. Give what to multiply them by${cure('--multiplier')}.`,
    );
  scaledValues(context).forEach((number, at) => {
    const labels = matched.map(({ index, cells }) => cells[index[at] ?? 0]);
    if (labels.includes(undefined)) return;
    const mark = Number.isNaN(number) ? cube.markAt(at) : undefined;
    if (mark && (lookUp(options.marks, [mark]) ?? (mark === '-' ? 'zero' : 'missing')) === 'missing')
      throw new Refusal(
        `The number in ${cube.placeOf(at)} is missing${mark === BLANK ? '' : ` (${quote(mark)})`}. Fill it in, or have it read as zero${cure(`--zero ${mark}`)}.`,
      );
    if (mark === '-') context.notices.push('Cells with “-” were read as zero.');
    if (number < 0) throw new Refusal(`The number in ${cube.placeOf(at)} is negative: ${figure(number)}.`);
    const key = labels.join(', ');
    if (seen.has(key))
      throw new Refusal(
        `${key} is there twice, or in age groups that overlap: the second time in ${cube.placeOf(at)}.`,
      );
    seen.add(key);
    const record: Record<string, unknown> = { value: mark ? 0 : number };
    for (const [which, { name }] of matched.entries()) record[name] = labels[which];
    records.push(record);
  });
  return context.notices;
}

/**
 * Reads a table with other dimensions, long or wide and in any of the formats, as one record for each number.
 * Totals are left out and duplicates refused; whether the records are complete is for the caller to judge.
 */
export async function readRecords<const C extends RecordColumns>(
  files: InputFile[],
  columns: C,
  given: ReadOptions = {},
): Promise<{ records: RecordOf<C>[]; notices: string[]; captions: string[] }> {
  const asked = parseReadOptions(given);
  // Naming the columns keeps numbered paths from being taken for counts.
  const own = Object.entries(columns).flatMap(([name, { kind, names = [] }]) =>
    [name, ...names].map((text) => [text, kind === 'text' ? 'other' : roleFor(kind)] as const),
  );
  const options = { ...asked, roles: { ...Object.fromEntries(own), ...asked.roles } };
  const [records, notices, seen]: [RecordOf<C>[], string[], Set<string>] = [[], [], new Set()];
  const captions: string[] = [];
  for (const file of await openFiles(files, options)) {
    const sheets = chosenSheets(file, options);
    if (sheets.length > 1 && !options.sheets?.length)
      throw new Refusal(
        `${file.name} has the sheets ${quoteAll(
          sheets.map(({ name }) => name),
          20,
        )}. Choose one${cure('--sheet')}.`,
      );
    for (const sheet of sheets)
      try {
        const cube = sheet.cube(options);
        captions.push(...captionsOf(cube));
        notices.push(
          ...sheet.notices,
          ...new Set(
            addRecords(
              { ...cube, dimensions: splitHeadings(cube.dimensions) },
              columns,
              options,
              records,
              seen,
            ),
          ),
        );
      } catch (error) {
        throw named(file.name, error);
      }
  }
  return { records, notices: [...new Set(notices)], captions };
}

import type { Table } from '../data/table.ts';
import { addToEachOther, mergeTables } from './counts/merge.ts';
import { tabulate } from './counts/tabulate.ts';
import { namesOf } from './cube.ts';
import type { OpenedFile } from './formats/open.ts';
import { indicesFrom } from './grid/grid.ts';
import { nameKey } from './labels/text.ts';
import { Context } from './meaning/context.ts';
import { interpret } from './meaning/interpret.ts';
import type { ReadOptions, Role } from './options.ts';
import { attempt, findParts, type Part, shapeOf } from './parts.ts';
import { cure, quoteAll } from './wording.ts';

/** A column or header row as it was understood. */
export interface ReviewedColumn {
  name: string;
  role: Role;
  /** `meaning` is undefined for a label that was not understood. Of an ignored column, only the first few. */
  labels: { text: string; meaning?: string }[];
}

/** All that was understood of some files, whether or not it makes a table. */
export interface Review {
  /** Exactly one of `table` and `problem` is there. */
  table?: Table;
  problem?: string;
  notices: string[];
  /** Some regions lie within others, so their sum means nothing. */
  regionsOverlap: boolean;
  columns: ReviewedColumn[];
  /** Empty where no file has a choice of sheets. */
  sheets: { name: string; used: boolean }[];
  format?: string;
  encoding?: string;
  /** The top left corner of the first sheet in use, as text. */
  corner: string[][];
  /** The signs in cells that hold no number. */
  marks: string[];
}

interface Outcome extends Pick<Review, 'table' | 'problem' | 'notices' | 'columns' | 'regionsOverlap'> {
  part: Part;
}

export const failedReview = (problem: string): Review => ({
  problem,
  notices: [],
  regionsOverlap: false,
  columns: [],
  sheets: [],
  corner: [],
  marks: [],
});

function readPart(part: Part, options: ReadOptions): Outcome {
  const { cube } = part;
  if (!cube) return { part, problem: part.problem, notices: [], columns: [], regionsOverlap: false };
  const context = new Context(cube, options);
  const meanings = interpret(context);
  const columns = cube.dimensions.map((dimension) => ({
    name: dimension.name,
    role: dimension.role ?? 'other',
    labels: dimension.labels
      .slice(0, meanings.has(dimension) ? undefined : 5)
      .map((text, label) => ({ text, meaning: meanings.get(dimension)?.[label] })),
  }));
  const [first] = context.problems;
  const { value: table, problem } = first
    ? { value: undefined, problem: first }
    : attempt(() => tabulate(context, meanings));
  const notices = [...part.sheets.flatMap((sheet) => sheet.notices), ...context.notices];
  return { part, table, problem, notices, columns, regionsOverlap: context.regionsOverlap };
}

/** Tables before failures, then the more positions, roles and counts. */
function promise({ table, columns, part }: Outcome): number {
  const roles = columns.filter(
    ({ role, labels }) => ['sex', 'age', 'position'].includes(role) && labels.length > 1,
  ).length;
  return (table ? 1e12 : 0) + roles * 1e9 + (table?.counts.length ?? part.cube?.values.length ?? 0);
}

/** Of a file's sheets: the best, with those like it that add years or regions. */
function choose(outcomes: Outcome[], options: ReadOptions): Outcome[] {
  if (options.sheets?.length) return outcomes;
  const [best] = outcomes.toSorted((a, b) => promise(b) - promise(a));
  const shape = best?.part.cube && shapeOf(best.part.cube);
  const alike = outcomes.filter(({ part }) => part.cube && shapeOf(part.cube) === shape);
  if (!best?.table) return best ? [best] : [];
  return addToEachOther(alike.flatMap(({ table }) => table ?? [])) ? alike : [best];
}

function mergeColumns(outcomes: Outcome[]): ReviewedColumn[] {
  const merged = new Map<string, ReviewedColumn>();
  for (const column of outcomes.flatMap(({ columns }) => columns)) {
    const earlier = merged.get(column.name);
    const seen = new Set(earlier?.labels.map(({ text }) => text));
    merged.set(column.name, {
      ...(earlier ?? column),
      labels: [...(earlier?.labels ?? []), ...column.labels.filter(({ text }) => !seen.has(text))],
    });
  }
  return [...merged.values()];
}

/** A correction that matches nothing is probably misspelt. */
function unusedCorrections(parts: Part[], options: ReadOptions): string[] {
  if (!options.roles && !options.labels) return [];
  const dimensions = parts.flatMap(({ cube }) => cube?.dimensions ?? []);
  const texts = dimensions.flatMap((dimension) => [
    ...namesOf(dimension),
    ...dimension.labels,
    ...dimension.aliases.flat(),
  ]);
  const known = new Set(['*', ...texts.map((text) => text.toLowerCase())]);
  const named = [
    ...Object.keys(options.roles ?? {}),
    ...Object.entries(options.labels ?? {}).flatMap(([column, labels]) => [column, ...Object.keys(labels)]),
  ];
  const unused = [...new Set(named)].filter((text) => !known.has(nameKey(text)));
  return unused.length > 0
    ? [`The corrections name ${quoteAll(unused)}, which the table does not have.`]
    : [];
}

function marksIn(parts: Part[]): string[] {
  const marks = new Set<string>();
  for (const { cube } of parts)
    cube?.values.forEach((value, at) => {
      if (Number.isNaN(value) && marks.size < 20) marks.add(cube.markAt(at));
    });
  return [...marks];
}

export function review(files: OpenedFile[], options: ReadOptions): Review {
  const outcomes = findParts(files, options).map((part) => readPart(part, options));
  const chosen = [
    ...new Set(
      files.flatMap((file) =>
        choose(
          outcomes.filter(({ part }) => part.files.includes(file)),
          options,
        ),
      ),
    ),
  ];
  const parts = chosen.map(({ part }) => part);
  const used = parts.flatMap((part) => part.sheets);
  const sheets = files
    .flatMap((file) => (file.sheets.length > 1 ? file.sheets : []))
    .map((sheet) => ({ name: sheet.name, used: used.includes(sheet) }));
  const names = (wanted: boolean) =>
    quoteAll(sheets.filter((sheet) => sheet.used === wanted).map(({ name }) => name));
  const notices = [...chosen.flatMap((outcome) => outcome.notices), ...unusedCorrections(parts, options)];
  if (!options.sheets?.length && sheets.length > 0)
    notices.unshift(
      `Read from ${names(true)}${sheets.some((sheet) => !sheet.used) ? `, and not from ${names(false)}` : ''}${cure('--sheet')}.`,
    );

  const failed = chosen.find(({ problem }) => problem);
  const tables = chosen.flatMap(({ part, table }) => (table ? [{ name: part.name, table }] : []));
  const { value: table, problem } = failed
    ? { value: undefined, problem: `${failed.part.name}: ${failed.problem}` }
    : attempt(() => mergeTables(tables, notices));
  const { grid, format, encoding } = (failed?.part.sheets ?? used)[0] ?? {};
  return {
    table,
    problem,
    notices: [...new Set(notices)],
    regionsOverlap: chosen.some((outcome) => outcome.regionsOverlap),
    columns: mergeColumns(chosen),
    sheets,
    format,
    encoding,
    corner: grid
      ? indicesFrom(0, Math.min(grid.rows, 14)).map((row) =>
          indicesFrom(0, Math.min(grid.columns, 12)).map((column) => grid.text(row, column).slice(0, 80)),
        )
      : [],
    marks: marksIn(parts),
  };
}

/** Several tables on one sheet, one below the other. */

import { Refusal } from '../../refusal.ts';
import { type Cube, dimensionOf, stack } from '../cube.ts';
import { kindOfLabel } from '../labels/kinds.ts';
import { exactRole } from '../labels/names.ts';
import { anyOf, hasWord, words } from '../labels/text.ts';
import { topicOf } from '../labels/topics.ts';
import { checkLimit, LIMITS } from '../limits.ts';
import type { ReadOptions } from '../options.ts';
import { contentOfColumns, isYear } from './columns.ts';
import { type Grid, indicesFrom, type Span } from './grid.ts';
import { rowClassifier } from './layout.ts';
import { unfold } from './unfold.ts';

interface Block {
  from: number;
  /** The first row of its header. */
  header: number;
  titles: string[];
}

export interface GridTable {
  title: string;
  top: number;
  cube(options: ReadOptions): Cube;
}

const NUMBERING = new RegExp(`^${anyOf('table')} ?[\\w.-]{1,8}?[:.]? (?:[-–] )?`, 'i');
const FOOTNOTE = /^([©*_]|\(?\w\)|\d\.? \p{L})/u;

const lineOf = (grid: Grid, row: number) =>
  grid
    .filled(row)
    .map((column) => grid.text(row, column))
    .join(' ');
const isFootnote = (text: string) =>
  FOOTNOTE.test(text) || exactRole(text.split(/[: ]/)[0] ?? '') === 'ignore';

/** A block starts at a header that comes after counts and a gap, unless it only repeats the header as on a new page. */
function findBlocks(grid: Grid): Block[] {
  let classify: ReturnType<typeof rowClassifier> | undefined;
  const kindOf = (row: number) => {
    classify ??= rowClassifier(grid, contentOfColumns(grid, [0, grid.rows]));
    return classify(row);
  };
  const isHeader = (row: number) => {
    const filled = grid.filled(row);
    const texts = filled.map((column) => grid.text(row, column));
    const isNamed =
      texts.some(exactRole) || texts.slice(filled[0] === 0 ? 1 : 0).every((text) => kindOfLabel(text));
    return (
      filled.length > 1 &&
      isNamed &&
      kindOf(row) === 'header' &&
      indicesFrom(row + 1, row + 13).some((next) => kindOf(next) === 'counts')
    );
  };
  const blockAt = (gap: number, header: number): Block => {
    // Text just under the counts is their footer, if an empty row parts it from what follows.
    const between = indicesFrom(gap, header);
    const written = between.filter((row) => lineOf(grid, row) !== '');
    const parting = between.find((row) => row < (written.at(-1) ?? 0) && lineOf(grid, row) === '') ?? -1;
    const footer =
      gap > 0 ? written.findLast((row) => row < parting || isFootnote(lineOf(grid, row))) : undefined;
    const from = footer === undefined ? gap : footer + 1;
    return { from, header, titles: written.filter((row) => row >= from).map((row) => lineOf(grid, row)) };
  };
  const blocks: Block[] = [];
  let [gap, counted] = [0, false];
  for (let row = 0; row < grid.rows && blocks.length <= LIMITS.tables; row++) {
    const filled = grid.filled(row);
    if (filled.length < 2 || isSetting(grid, row)) continue;
    const starts = counted && gap < row && isHeader(row);
    // A title may have been split at its commas.
    if (
      !starts &&
      counted &&
      gap < row &&
      filled.every((column) => !grid.isCount(row, column) && !kindOfLabel(grid.text(row, column)))
    )
      continue;
    if (starts) {
      if (blocks.length === 0) {
        const header = indicesFrom(0, Math.min(row, 300)).find(isHeader);
        if (header === undefined) return [];
        blocks.push(blockAt(0, header));
      }
      const [last, block] = [blocks.at(-1) as Block, blockAt(gap, row)];
      const isNewPage =
        lineOf(grid, row) === lineOf(grid, last.header) &&
        block.titles.every((title) => last.titles.includes(title) || hasWord('continued', title));
      if (!isNewPage) blocks.push(block);
      counted = false;
    } else
      counted ||= filled.some(
        (column) => grid.kind(row, column) === 'number' && !isYear(Number(grid.text(row, column))),
      );
    gap = row + 1;
  }
  checkLimit(blocks.length, LIMITS.tables, 'tables on one sheet');
  return blocks;
}

/** Such as “Sex: | Males” above a table. */
const isSetting = (grid: Grid, row: number) =>
  grid.text(row, 0).endsWith(':') && grid.filled(row).length === 2;

/** What is left of each title without its number and the words that all have: “Males”, “2021”, “Northby”. */
function differences(titles: string[]): string[] {
  const lists = titles.map((title) => title.replace(NUMBERING, '').split(/[ ,;:]+/));
  const [first = []] = lists;
  const shortest = Math.min(...lists.map(({ length }) => length));
  let [start, end] = [0, 0];
  while (start < shortest && lists.every((list) => list[start] === first[start])) start++;
  while (start + end < shortest && lists.every((list) => list.at(-1 - end) === first.at(-1 - end))) end++;
  return lists.map((list) => list.slice(start, list.length - end).join(' '));
}

/** Tables with the same columns become one, in which their titles are one more column of labels. */
function joined(cubes: Cube[], titles: string[]): Cube {
  const labels = differences(titles);
  const parts = cubes.map((cube, at) => ({
    name: `the table “${titles[at]}”`,
    cube: {
      ...cube,
      dimensions: [dimensionOf('Tables', cube.values.length, () => labels[at] ?? ''), ...cube.dimensions],
    },
  }));
  if (parts.some(({ cube }) => cube.dimensions.length !== parts[0]?.cube.dimensions.length))
    throw new Refusal(
      'The tables on this sheet have the same headings but not the same labels. Put each on a sheet of its own.',
    );
  return stack(parts);
}

export function tablesIn(grid: Grid, { firstRow }: ReadOptions): GridTable[] {
  const blocks = firstRow === undefined ? findBlocks(grid) : [];
  const [first, second] = blocks;
  if (!first || !second)
    return [{ title: '', top: 0, cube: (options) => unfold(grid, [0, grid.rows], options) }];
  // The first table has as many titles of its own as the second. Those above them are the sheet's.
  const common = first.titles.slice(0, Math.max(0, first.titles.length - second.titles.length));
  const groups = new Map<string, { span: Span; title: string; shared: string[] }[]>();
  blocks.forEach((block, at) => {
    const corner = grid.text(block.header, 0);
    const inCorner = kindOfLabel(corner) ? corner : '';
    const title = [...block.titles.slice(at === 0 ? common.length : 0), inCorner].filter(Boolean).join(', ');
    const { holds, projected } = topicOf(title);
    const columns = words(lineOf(grid, block.header).slice(inCorner.length, 290)).replace(/ ?\d{4}/g, '');
    const key = `${holds ?? 'persons'} ${projected} ${columns}`;
    const span = [block.from, blocks[at + 1]?.from ?? grid.rows] as const;
    groups.set(key, [...(groups.get(key) ?? []), { span, title, shared: at === 0 ? [] : common }]);
  });
  return [...groups.values()].map((group, at) => ({
    title: group[0]?.title.slice(0, 80) || `Table ${at + 1}`,
    top: group[0]?.span[0] ?? 0,
    cube(options) {
      const cubes = group.map(({ span, shared }) => {
        const cube = unfold(grid, span, options);
        return { ...cube, titles: [...shared, ...cube.titles] };
      });
      return cubes.length === 1
        ? (cubes[0] as Cube)
        : joined(
            cubes,
            group.map(({ title }) => title),
          );
    },
  }));
}

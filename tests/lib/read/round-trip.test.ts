import fc from 'fast-check';
import { gzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import type { Table } from '../../../web/lib/data/table.ts';
import { readTable } from '../../../web/lib/read/index.ts';
import { file, syntheticTable } from './helpers.ts';
import {
  type Axis,
  type Cells,
  labelled,
  POSITIONS,
  toCells,
  toDelimited,
  toJsonStat,
  toPcAxis,
  toWorkbook,
  WORDINGS,
} from './writers.ts';

const AXES: Axis[] = ['region', 'year', 'sex', 'age', 'position'];
const settings = (runs: number) => ({
  seed: Number(process.env.SEED ?? 6),
  numRuns: runs * Number(process.env.EFFORT ?? 1),
});

const tables = fc
  .record({
    regions: fc.constantFrom<string[]>([''], ['Åby'], ['Nord, øst', 'Süd', 'Île "Verte"']),
    years: fc.constantFrom<number[]>([2020], [1999, 2000, 2001], [2001, 2011]),
    ages: fc.constantFrom<number[]>([0, 5, 10, 15, 20], [0, 15, 30, 65], [0, 20, 40, 60, 80]),
    positions: fc.constantFrom(['ALL'], POSITIONS, POSITIONS.slice(0, 3)),
    seed: fc.nat(),
  })
  .map(({ seed, ...axes }) => syntheticTable(axes, seed));

const contents = fc.record({
  table: tables,
  language: fc.constantFrom(...(Object.keys(WORDINGS) as (keyof typeof WORDINGS)[])),
  order: fc.shuffledSubarray(AXES, { minLength: AXES.length }),
  totals: fc.subarray<Axis>(['sex', 'age', 'position']),
});
type Content = typeof contents extends fc.Arbitrary<infer T> ? T : never;

const layouts = fc.record({
  across: fc.integer({ min: 0, max: 3 }),
  sparse: fc.boolean(),
  title: fc.boolean(),
  footer: fc.boolean(),
});
type Layout = typeof layouts extends fc.Arbitrary<infer T> ? T : never;

const dataOf = ({ table, language, order, totals }: Content) =>
  labelled(table, WORDINGS[language], order, totals);

function cellsOf(content: Content, { across, sparse, title, footer }: Layout): Cells {
  const data = dataOf(content);
  // A column of regions says what it is by its name, which a header row does not have.
  const most =
    data.variables.length -
    1 -
    Math.max(
      0,
      data.variables.findIndex(({ axis }) => axis === 'region'),
    );
  return [
    ...(title ? [['Synthetic persons, by group; table 7'], ['']] : []),
    ...toCells(data, Math.min(across, most), sparse),
    ...(footer ? [[''], ['Source: none'], ['Updated:', '2024-03-01']] : []),
  ];
}

async function expectSame(bytes: Uint8Array | string, table: Table): Promise<void> {
  expect((await readTable([file(bytes)])).table).toEqual(table);
}

test('delimited text reads back in any layout, language, separator, encoding and number style', async () => {
  const styles = fc.record({
    delimiter: fc.constantFrom(',', ';', '\t', '|'),
    newline: fc.constantFrom('\n', '\r\n', '\r'),
    quotes: fc.boolean(),
    encoding: fc.constantFrom('utf8', 'utf16-le', 'utf16-be', 'windows-1252'),
    addBOM: fc.boolean(),
    locale: fc.constantFrom('', 'en', 'de', 'fr', 'de-CH'),
    decimals: fc.constantFrom(0, 0, 2),
    padding: fc.constantFrom('', '  '),
    flag: fc.constantFrom('', '', ' p'),
  });
  await fc.assert(
    fc.asyncProperty(contents, layouts, styles, async (content, layout, style) => {
      const number = (count: number) =>
        (style.locale
          ? count
              .toLocaleString(style.locale, { minimumFractionDigits: style.decimals })
              .replaceAll('\u202f', '\u00a0')
          : `${count}`) + style.flag;
      const cells = cellsOf(content, layout).map((row) =>
        row.map((cell) => style.padding + (typeof cell === 'number' ? number(cell) : cell)),
      );
      const text = toDelimited(cells, style.delimiter, style.newline, style.quotes);
      await expectSame(iconv.encode(text, style.encoding, { addBOM: style.addBOM }), content.table);
    }),
    settings(400),
  );
});

test('a long table reads back in any order of rows and columns, and in capitals', async () => {
  const shuffled = contents.chain((content) => {
    const [header = [], ...rows] = toCells(dataOf(content), 0, false);
    const all = <T>(items: T[]) => fc.shuffledSubarray(items, { minLength: items.length });
    return fc.record({
      table: fc.constant(content.table),
      header: fc.constant(header),
      rows: all(rows),
      columns: all(header.map((_, at) => at)),
    });
  });
  const sorted = ({ regions, years, ages, positions, counts }: Table) => {
    const keys = regions.flatMap((region) =>
      years.flatMap((year) =>
        [0, 1].flatMap((sex) =>
          ages.flatMap((age) => positions.map((id) => [region.toUpperCase(), year, sex, age, id].join())),
        ),
      ),
    );
    return Object.fromEntries(keys.map((key, at) => [key, counts[at]]));
  };
  await fc.assert(
    fc.asyncProperty(shuffled, async ({ table, header, rows, columns }) => {
      const text = toDelimited(
        [header, ...rows].map((row) => columns.map((column) => row[column] ?? '')),
      ).toUpperCase();
      expect(sorted((await readTable([file(text)])).table)).toEqual(sorted(table));
    }),
    settings(100),
  );
});

test('a workbook reads back in any layout', async () => {
  await fc.assert(
    fc.asyncProperty(contents, layouts, async (content, layout) => {
      await expectSame(
        await toWorkbook({ Notes: [['Read me']], Data: cellsOf(content, layout) }),
        content.table,
      );
    }),
    settings(40),
  );
});

test('JSON-stat and PC-Axis read back, also zipped or gzipped', async () => {
  const packings = {
    none: (bytes: Uint8Array) => bytes,
    gzip: gzipSync,
    zip: (bytes: Uint8Array) => zipSync({ 'readme.txt': file('Notes').bytes, 'data/table.px': bytes }),
  };
  await fc.assert(
    fc.asyncProperty(
      contents,
      fc.constantFrom(0, 1, 2),
      fc.constantFrom('none', 'gzip', 'zip'),
      async (content, version, packing) => {
        // PC-Axis has no way to write a quotation mark.
        const table = {
          ...content.table,
          regions: content.table.regions.map((name) => name.replaceAll('"', '')),
        };
        const data = dataOf({ ...content, table });
        await expectSame(
          packings[packing](file(version ? toJsonStat(data, version) : toPcAxis(data)).bytes),
          table,
        );
      },
    ),
    settings(150),
  );
});

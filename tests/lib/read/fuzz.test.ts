import { utils, write } from '@e965/xlsx';
import { gzipSync, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { cellCount } from '../../../web/lib/data/table.ts';
import { createReviewer } from '../../../web/lib/read/index.ts';
import { TRANSITION_RATES } from '../../../web/lib/read/record-columns.ts';
import { readRecords } from '../../../web/lib/read/records.ts';
import { isRefusal } from '../../../web/lib/refusal.ts';
import { file, randomNumbers, syntheticTable } from './helpers.ts';
import {
  labelled,
  POSITIONS,
  toCells,
  toDelimited,
  toJsonStat,
  toPcAxis,
  toWorkbook,
  WORDINGS,
} from './writers.ts';

const RUNS = 300 * Number(process.env.EFFORT ?? 1);
const PIECES = [
  '"',
  ',',
  ';',
  '\t',
  '\n',
  '\r',
  '\\',
  '=',
  '-',
  '..',
  ':',
  '{',
  '}',
  '[',
  ']',
  '(',
  '0',
  '999999999999',
  '1e999',
  'null',
  'Total',
  '__proto__',
  'constructor',
  '2020',
  '5-9',
  '100+',
  'DATA=',
  ' '.repeat(400),
  '1,'.repeat(200),
  '\ud800',
  '\0',
].map((text) => file(text).bytes);

const table = syntheticTable({
  regions: ['North', 'South'],
  years: [2020, 2021],
  ages: [0, 15, 65],
  positions: POSITIONS.slice(0, 2),
});
const data = labelled(table, WORDINGS.de, ['region', 'age', 'position', 'year', 'sex'], ['sex']);
const long = toDelimited(toCells(data, 0, false));
function savedAs(bookType) {
  const book = utils.book_new();
  utils.book_append_sheet(book, utils.aoa_to_sheet(toCells(data, 2, true)), 'Data');
  return new Uint8Array(write(book, { type: 'array', bookType }));
}
/** Without compression, so that damage reaches the XML. */
const stored = (zip) => zipSync(unzipSync(zip), { level: 0, mtime: '2020-01-01' });

const SAMPLES = {
  xls: savedAs('xls'),
  ods: stored(savedAs('ods')),
  'stored xlsx': stored(savedAs('xlsx')),
  long,
  wide: `Title\n\n${toDelimited(toCells(data, 3, true), ';')}\nSource: none`,
  eurostat:
    'sex,age,geo\\TIME_PERIOD\t2020\t2021\nM,Y_LT15,XX\t1 p\t: c\nM,Y_GE15,XX\t2\t5\nF,Y_LT15,XX\t3\t6\nF,Y_GE15,XX\t4\t7',
  rates: 'sex,age,from,to,rate\nmale,20-24,CHLD,SIN0,0.1\nfemale,20-24,CHLD,SIN0,0.2',
  'JSON-stat 1': toJsonStat(data, 1),
  'JSON-stat 2': toJsonStat(data, 2),
  'PC-Axis': toPcAxis(data),
  zip: zipSync({ 'a.csv': file(long).bytes }),
  gzip: gzipSync(file(long).bytes),
  xlsx: await toWorkbook({ Data: toCells(data, 2, true) }),
};

function mutate(original: Uint8Array, random: () => number): Uint8Array {
  const below = (limit: number) => Math.floor(random() * limit);
  let bytes = [...original];
  for (let edits = 1 + below(4); edits > 0; edits--) {
    const [at, length] = [below(bytes.length), 1 + below(random() < 0.8 ? 4 : 200)];
    const from = below(bytes.length);
    const inserts = [
      [],
      [below(256)],
      [...(PIECES[below(PIECES.length)] ?? [])],
      bytes.slice(from, from + length),
    ];
    bytes =
      random() < 0.03
        ? bytes.slice(0, at)
        : bytes.toSpliced(at, random() < 0.5 ? length : 0, ...(inserts[below(inserts.length)] ?? []));
  }
  return Uint8Array.from(bytes);
}

test.each(Object.entries(SAMPLES))(
  'damaged %s gives a sound table or a refusal, and nothing else',
  async (name, sample) => {
    const random = randomNumbers(Number(process.env.SEED ?? 6));
    for (let run = 0; run < RUNS; run++) {
      const damaged = file(mutate(file(sample).bytes, random));
      if (name === 'rates')
        await readRecords(damaged, TRANSITION_RATES).catch((error) =>
          expect(isRefusal(error), `${error}`).toBe(true),
        );
      const { table, problem } = await createReviewer([damaged])();
      if (!table) expect(problem, `run ${run}`).toMatch(/\w.*\.$/s);
      else {
        expect(table.counts.length, `run ${run}`).toBe(cellCount(table));
        expect(
          table.counts.every((count) => count >= 0 && count < Infinity),
          `run ${run}`,
        ).toBe(true);
        for (const axis of [table.years, table.ages])
          expect(
            axis.every((value, at) => value > (axis[at - 1] ?? -1)),
            `run ${run}`,
          ).toBe(true);
      }
    }
  },
);

/** The raised text and the indents of an xls workbook, which SheetJS passes over. Records are as in [MS-XLS]. */

import { indented, raised } from './cells.ts';
import { longAt, RECORD, recordsOf, wordAt } from './xls-stream.ts';

export type Restyle = (text: string) => string;
type Run = [start: number, font: number];

const BIFF8 = 0x600;
const ALIGNED_RIGHT = 3;

/** The runs of each shared string. A string may go on in the next record, which then says anew how wide its letters are. */
function runsOfStrings(pieces: Uint8Array[]): Run[][] {
  let [piece, at] = [0, 8];
  const left = () => (pieces[piece]?.length ?? 0) - at;
  const isDone = () => piece >= pieces.length || (piece === pieces.length - 1 && left() <= 0);
  const byte = () => {
    if (left() <= 0) [piece, at] = [piece + 1, 0];
    return pieces[piece]?.[at++] ?? 0;
  };
  const word = () => byte() + 256 * byte();
  const strings: Run[][] = [];
  while (!isDone()) {
    const [length, flags] = [word(), byte()];
    const [count, phonetic] = [flags & 8 ? word() : 0, flags & 4 ? word() + 65_536 * word() : 0];
    for (let letter = 0, width = 1 + (flags & 1); letter < length && !isDone(); letter++) {
      if (left() <= 0) width = 1 + (byte() & 1);
      at += width;
    }
    const runs: Run[] = [];
    while (runs.length < count && !isDone()) runs.push([word(), word()]);
    for (let skipped = 0; skipped < phonetic && !isDone(); skipped++) byte();
    strings.push(runs);
  }
  return strings;
}

/** By `sheet row column`, for the text cells that have either. */
export function textStyles(stream: Uint8Array): Map<string, Restyle> {
  const styles = new Map<string, Restyle>();
  if (wordAt(stream, 4) !== BIFF8) return styles;
  const [raisedFonts, indents, pieces]: [boolean[], number[], Uint8Array[]] = [[], [], []];
  const sheets = new Map<number, number>();
  let [sheet, previous] = [0, 0];
  let strings: Run[][] | undefined;
  for (const { type, at, data } of recordsOf(stream)) {
    if (type !== RECORD.more) previous = type;
    if (previous === RECORD.strings) pieces.push(data);
    else if (type === RECORD.sheet) sheets.set(longAt(data, 0), sheets.size);
    else if (type === RECORD.bof) sheet = sheets.get(at) ?? sheet;
    else if (type === RECORD.font) raisedFonts.push(wordAt(data, 8) === 1);
    else if (type === RECORD.xf)
      indents.push((wordAt(data, 6) & 7) === ALIGNED_RIGHT ? 0 : wordAt(data, 8) & 15);
    else if (type === RECORD.sharedLabel || type === RECORD.label) {
      strings ??= runsOfStrings(pieces);
      const runs = (type === RECORD.sharedLabel && strings[longAt(data, 6)]) || [];
      const indent = indents[wordAt(data, 4)] ?? 0;
      if (runs.length === 0 && indent === 0) continue;
      styles.set(`${sheet} ${wordAt(data, 0)} ${wordAt(data, 2)}`, (text) => {
        const parts = runs.slice(0, 50).map(([start, font], run, all) => {
          const part = text.slice(start, all[run + 1]?.[0]);
          // No font has the number 4.
          return raisedFonts[font > 4 ? font - 1 : font] ? raised(part) : part;
        });
        return indented(text.slice(0, runs[0]?.[0]) + parts.join(''), indent);
      });
    }
  }
  return styles;
}

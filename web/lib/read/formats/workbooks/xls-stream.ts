/**
 * The stream of records in an xls file, made safe to parse. SheetJS trusts every count and chain in a file, and
 * can run for ever on a damaged one. The container is as in [MS-CFB], and the records as in [MS-XLS].
 */
import { Refusal } from '../../../refusal.ts';
import { unreadable } from './cells.ts';

export const RECORD = {
  bof: 0x809,
  eof: 0x0a,
  password: 0x2f,
  sheet: 0x85,
  font: 0x31,
  xf: 0xe0,
  strings: 0xfc,
  more: 0x3c,
  sharedLabel: 0xfd,
  label: 0x204,
  formula: 0x06,
};
/** The code page, the date system, formats of numbers, the other kinds of cell, and the mark of a chart. */
const KEPT = new Set([
  ...Object.values(RECORD),
  0x42,
  0x22,
  0x41e,
  0x203,
  0x27e,
  0xbd,
  0x205,
  0x207,
  0xd6,
  0x1002,
]);
/** A record that says nothing: RefreshAll. */
const IDLE = 0x1b7;
const LAST_SECTOR = 0xfffffffa;
const MINI_SECTOR = 64;
const LARGEST_MINI_STREAM = 4095;

export const wordAt = (data: Uint8Array, at: number) => (data[at] ?? 0) + 256 * (data[at + 1] ?? 0);
export const longAt = (data: Uint8Array, at: number) => wordAt(data, at) + 65_536 * wordAt(data, at + 2);

export function* recordsOf(stream: Uint8Array) {
  for (let at = 0; at + 4 <= stream.length; ) {
    const size = wordAt(stream, at + 2);
    yield { type: wordAt(stream, at), at, data: stream.subarray(at + 4, at + 4 + size) };
    at += 4 + size;
  }
}

function joined(sectors: Uint8Array, size: number, numbers: number[]): Uint8Array {
  if (
    numbers.length * size > sectors.length + size ||
    numbers.some((number) => number * size >= sectors.length)
  )
    throw unreadable();
  const bytes = new Uint8Array(numbers.length * size);
  numbers.forEach(
    (number, at) => void bytes.set(sectors.subarray(number * size, (number + 1) * size), at * size),
  );
  return bytes;
}

function chain(start: number, next: (sector: number) => number, most: number): number[] {
  const numbers: number[] = [];
  for (let sector = start; sector < LAST_SECTOR; sector = next(sector))
    if (numbers.push(sector) > most) throw unreadable();
  return numbers;
}

const protectedBook = () => new Refusal('The workbook is protected by a password. Save it without one.');

function streamIn(file: Uint8Array): Uint8Array {
  const size = wordAt(file, 30) === 12 ? 4096 : 512;
  const sectors = file.subarray(size);
  const longs = (bytes: Uint8Array, from: number, to: number) =>
    Array.from({ length: (to - from) / 4 }, (_, at) => longAt(bytes, from + 4 * at));
  const lists = chain(
    longAt(file, 68),
    (sector) => longAt(sectors, (sector + 1) * size - 4),
    sectors.length / size,
  );
  const listed = [
    ...longs(file, 76, 512),
    ...lists.flatMap((sector) => longs(sectors, sector * size, (sector + 1) * size - 4)),
  ];
  const reader = (table: Uint8Array, from: Uint8Array, unit: number) => (start: number) =>
    joined(
      from,
      unit,
      chain(start, (sector) => longAt(table, 4 * sector), from.length / unit + 1),
    );
  const read = reader(joined(sectors, size, listed.slice(0, longAt(file, 44))), sectors, size);
  const directory = read(longAt(file, 48));
  const entries = Array.from({ length: directory.length / 128 }, (_, at) =>
    directory.subarray(128 * at, 128 * (at + 1)),
  );
  const named = (name: string) =>
    entries.find((entry) =>
      new TextDecoder('utf-16le').decode(entry.subarray(0, 64)).toLowerCase().startsWith(`${name}\0`),
    );
  if (named('encryptedpackage')) throw protectedBook();
  const book = named('workbook') ?? named('book');
  if (!book) throw unreadable();
  const [start, length] = [longAt(book, 116), longAt(book, 120)];
  const own =
    length > LARGEST_MINI_STREAM
      ? read
      : reader(read(longAt(file, 60)), read(longAt(directory, 116)), MINI_SECTOR);
  return own(start).subarray(0, length);
}

/** With only the records that hold values. Each keeps its place, since sheets are found by that. */
export function workbookStream(file: Uint8Array): Uint8Array {
  const stream = streamIn(file);
  const view = new DataView(stream.buffer, stream.byteOffset, stream.length);
  let [depth, previous, end] = [0, 0, 0];
  for (const { type, at, data } of recordsOf(stream)) {
    if (depth === 0 && type !== RECORD.bof) break;
    if (type !== RECORD.more) previous = type;
    if (type === RECORD.password) throw protectedBook();
    if (type === RECORD.strings && longAt(data, 4) > stream.length / 3) throw unreadable();
    // A formula's value comes first, and its text is of no use.
    if (type === RECORD.formula && data.length >= 22) view.setUint16(at + 24, 0);
    if (!KEPT.has(previous)) view.setUint16(at, IDLE, true);
    depth += Number(type === RECORD.bof) - Number(type === RECORD.eof);
    end = at + 4 + data.length;
  }
  if (depth !== 0 || end === 0) throw unreadable();
  return stream.subarray(0, end);
}

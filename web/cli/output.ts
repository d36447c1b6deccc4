import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { type Command, Option } from 'commander';
import { csvLine, jsonRecord, type Sheet } from '../lib/export/csv.ts';

export interface FormatOption {
  format: 'csv' | 'json';
}

export function addFormatOption(command: Command): Command {
  return command.addOption(
    new Option('--format <format>', 'of the results').choices(['csv', 'json']).default('csv'),
  );
}

const BLOCK = 65_536;

/** Prints rows as they arrive, so that a long run holds few of them at a time. */
export async function printInParts(
  columns: Sheet['columns'],
  parts: AsyncIterable<Sheet['rows']> | Sheet['rows'][],
  { format }: FormatOption,
): Promise<void> {
  async function* blocks() {
    let block = format === 'json' ? '[' : csvLine(columns);
    let comma = '';
    for await (const rows of parts)
      for (const row of rows) {
        block += format === 'json' ? `${comma}\n${jsonRecord(columns, row)}` : csvLine(row);
        comma = ',';
        if (block.length < BLOCK) continue;
        yield block;
        block = '';
      }
    yield format === 'json' ? `${block}\n]\n` : block;
  }
  await pipeline(Readable.from(blocks()), process.stdout, { end: false });
}

export function print({ columns, rows }: Sheet, options: FormatOption): Promise<void> {
  return printInParts(columns, [rows], options);
}

/** Labels come from users' files, and must not steer the terminal. */
export function printable(message: string): string {
  return message.replace(/[^\P{Cc}\n]/gu, '?');
}

export function notify(...notices: readonly string[]): void {
  for (const notice of notices) process.stderr.write(`${printable(notice)}\n`);
}

/** Shown on a terminal only. */
export function showProgress(done: number): void {
  if (process.stderr.isTTY) process.stderr.write(done < 1 ? `\r${Math.floor(100 * done)}%` : '\r    \r');
}

import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { type Command, Option } from 'commander';
import { csvLines, jsonLines, type Sheet } from '../lib/export/csv.ts';

export interface FormatOption {
  format: 'csv' | 'json';
}

export function addFormatOption(command: Command): Command {
  return command.addOption(
    new Option('--format <format>', 'of the results').choices(['csv', 'json']).default('csv'),
  );
}

function* inBlocks(lines: Iterable<string>): Generator<string> {
  let block = '';
  for (const line of lines) {
    block += line;
    if (block.length < 65_536) continue;
    yield block;
    block = '';
  }
  yield block;
}

export async function print(sheet: Sheet, { format }: FormatOption): Promise<void> {
  const lines = format === 'json' ? jsonLines(sheet) : csvLines(sheet);
  await pipeline(Readable.from(inBlocks(lines)), process.stdout, { end: false });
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

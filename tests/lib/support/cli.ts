import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Papa from 'papaparse';
import { afterAll } from 'vitest';

export const CLI = join(import.meta.dirname, '../../../dist/lib/cli.js');

/** Runs the built command. */
export function hearthcast(parameters, env = {}, input = '') {
  return new Promise((resolve) => {
    const options = { env: { ...process.env, ...env }, maxBuffer: 2 ** 28 };
    execFile('node', [CLI, ...parameters], options, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? error?.signal ?? 0, stdout, stderr }),
    ).stdin.end(input);
  });
}

export const parseCsv = (text) =>
  Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;

/** The rows that a command prints. It must succeed. */
export async function rowsOf(...parameters) {
  const { status, stdout, stderr } = await hearthcast(parameters);
  if (status !== 0) throw new Error(stderr);
  return parseCsv(stdout);
}

/** A folder that is removed after the file's tests. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'hearthcast-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return {
    path: (name) => join(folder, name),
    write(name, content) {
      writeFileSync(join(folder, name), content);
      return join(folder, name);
    },
  };
}

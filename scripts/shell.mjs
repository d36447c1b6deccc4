// Shared by the scripts. They are JavaScript with checked types, because they run before anything is installed.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = resolve(fileURLToPath(import.meta.url), '../..');

const environment = {
  ...process.env,
  PATH: [join(ROOT, 'node_modules/.bin'), process.env.PATH].join(delimiter),
};

/** @param {string} message @returns {never} */
export function fail(message) {
  console.error(message);
  process.exit(1);
}

/** @param {string} name */
export function onPath(name) {
  const endings = process.platform === 'win32' ? ['.exe', '.bat', '.cmd'] : [''];
  const folders = (process.env.PATH ?? '').split(delimiter);
  return folders
    .flatMap((folder) => endings.map((ending) => join(folder, name + ending)))
    .find((path) => existsSync(path));
}

/** @param {string[]} command @param {Record<string, string>} [env] */
export function attempt([program = '', ...parameters], env = {}) {
  const options = { cwd: ROOT, env: { ...environment, ...env }, shell: process.platform === 'win32' };
  // To standard error, so that `npm pack --json` and the like keep their output to themselves.
  return spawnSync(program, parameters, { ...options, stdio: ['inherit', 2, 2] }).status === 0;
}

/** Runs a command, and ends the script if it fails. @param {string[]} command @param {Record<string, string>} [env] */
export function run(command, env) {
  if (!attempt(command, env)) fail(`Failed: ${command.join(' ')}`);
}

/** @param {string[]} command @returns {Promise<{ ok: boolean, output: string }>} */
export function capture([program = '', ...parameters]) {
  return new Promise((done) => {
    const child = spawn(program, parameters, { cwd: ROOT, env: environment });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (piece) => (output += piece));
    child.on('error', (error) => done({ ok: false, output: error.message }));
    child.on('close', (status) => done({ ok: status === 0, output }));
  });
}

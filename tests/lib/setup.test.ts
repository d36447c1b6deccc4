import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratch } from './support/cli.ts';

const folder = scratch();
const build = (path) =>
  spawnSync(process.execPath, ['scripts/build.mjs'], { env: { PATH: path }, encoding: 'utf8' });

test('without apt, set-up prints the commands for each system and stops', () => {
  const { status, stderr } = build(folder.path('empty'));
  expect(status).toBe(1);
  expect(stderr).toMatch(/brew install cmake ninja emscripten/);
  expect(stderr).toMatch(/emsdk install latest/);
});

test('with apt, set-up asks it for exactly what is missing', () => {
  mkdirSync(folder.path('bin'));
  // Stand-ins that only record how they were called.
  for (const name of ['apt-get', 'sudo', 'env', 'cmake'])
    chmodSync(folder.write(`bin/${name}`, `#!/bin/sh\necho "$@" >> ${folder.path('calls')}\n`), 0o755);
  build(folder.path('bin'));
  expect(readFileSync(folder.path('calls'), 'utf8')).toMatch(
    /update\n.*install --yes --no-install-recommends ninja-build emscripten\n$/,
  );
});

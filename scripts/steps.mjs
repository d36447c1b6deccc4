// The steps of a build. Each is incremental.
import { chmodSync, copyFileSync, cpSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { delimiter, join } from 'node:path';
import { ROOT, run } from './shell.mjs';

/** @param {string} folder @param {string[]} configure @param {string[]} [targets] @param {Record<string, string>} [env] */
function cmake(folder, configure, targets = [], env = {}) {
  run([...configure, '-G', 'Ninja', '-S', '.', '-B', folder, '--log-level=WARNING'], env);
  run(['ninja', '-C', folder, `-j${availableParallelism()}`, ...targets], env);
}

/** `quick` links in seconds, to a module with the same numbers that is too large and slow to publish. */
export function buildWasm({ quick = false } = {}) {
  // Debian's Emscripten looks for its JavaScript optimiser's packages here.
  const NODE_PATH = [process.env.NODE_PATH, '/usr/share/nodejs'].filter(Boolean).join(delimiter);
  cmake('build/wasm', ['emcmake', 'cmake', `-DHEARTHCAST_QUICK_LINK=${quick ? 'ON' : 'OFF'}`], [], {
    NODE_PATH,
  });
}

/** @param {string[]} [targets] */
export function buildNative(targets) {
  cmake('build/native', ['cmake', '-DHEARTHCAST_TESTS=ON'], targets);
}

export function buildSanitized() {
  cmake('build/sanitize', [
    'cmake',
    '-DHEARTHCAST_TESTS=ON',
    '-DHEARTHCAST_SANITIZE=ON',
    '-DCMAKE_BUILD_TYPE=Debug',
  ]);
}

export function buildLibrary() {
  run(['vite', 'build', '--config', 'vite.lib.config.ts', '--logLevel', 'warn']);
  copyFileSync(join(ROOT, 'wasm/generated/hearthcast.wasm'), join(ROOT, 'dist/lib/hearthcast.wasm'));
  chmodSync(join(ROOT, 'dist/lib/cli.js'), 0o755);
}

export function buildSite() {
  run(['vite', 'build', '--logLevel', 'warn']);
  cpSync(process.env.HEARTHCAST_PACKS || join(ROOT, 'packs'), join(ROOT, 'dist/site/packs'), {
    recursive: true,
  });
}

/** @param {{ offline: boolean }} options */
export function buildAll({ offline }) {
  buildWasm();
  buildLibrary();
  run(['tsc', '--project', 'tsconfig.types.json']);
  run(['node', 'dist/lib/cli.js', 'data', ...(offline ? ['--offline'] : [])]);
  buildSite();
}

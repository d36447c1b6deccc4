import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** This file runs from web/cli or, bundled, from dist/lib: either way two folders below the package. */
const HERE = fileURLToPath(import.meta.url);
export const PACKAGE_ROOT = resolve(HERE, '../../..');

export const SITE_FOLDER = resolve(PACKAGE_ROOT, 'dist/site');
export const WASM_FILE = resolve(PACKAGE_ROOT, 'dist/lib/hearthcast.wasm');
export const WORKER_FILE = resolve(PACKAGE_ROOT, 'dist/lib/node-worker.js');

export function packsFolder(): string {
  return resolve(process.env.HEARTHCAST_PACKS || resolve(PACKAGE_ROOT, 'packs'));
}

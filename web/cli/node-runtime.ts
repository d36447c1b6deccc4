import { readFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { connectEngine, type Host } from '../lib/engine/engine.ts';
import { createRuntime, type Runtime } from '../lib/engine/runtime.ts';
import { packsFolder, WASM_FILE, WORKER_FILE } from './paths.ts';

export interface NodeRuntime extends Runtime {
  /** Stops the workers, which would otherwise keep the process alive. */
  close(): Promise<void>;
}

const MOST_DEFAULT_WORKERS = 16;

/** With one worker, everything runs in the calling thread. */
export async function openRuntime({
  workers = Math.min(availableParallelism(), MOST_DEFAULT_WORKERS),
  packs = packsFolder(),
} = {}): Promise<NodeRuntime> {
  const compiled = await WebAssembly.compile(await readFile(WASM_FILE));
  const threads = Array.from({ length: workers > 1 ? workers : 0 }, () => new Worker(WORKER_FILE));
  const engines = threads.map((thread) =>
    connectEngine(
      wrap<Host>(nodeEndpoint(thread)),
      compiled,
      new Promise((_, reject) => thread.once('error', reject)),
    ),
  );
  const readPackFile = (name: string) => readFile(join(packs, name), 'utf8').catch(() => undefined);
  const runtime = await createRuntime(compiled, readPackFile, engines.length > 0 ? engines : undefined);
  return {
    ...runtime,
    close: async () => void (await Promise.all(threads.map((thread) => thread.terminate()))),
  };
}

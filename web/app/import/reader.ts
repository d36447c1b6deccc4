import { type Remote, wrap } from 'comlink';
import { Refusal } from '../../lib/refusal.ts';
import type { Reader } from './read.worker.ts';

export type Ask<Result> = (remote: Remote<Reader>) => Promise<Result>;

/** A worker that reads files, so that a large one does not block the page. */
export function startReader() {
  const worker = new Worker(new URL('./read.worker.ts', import.meta.url), { type: 'module' });
  const stopped = new Promise<never>((_, reject) => {
    worker.addEventListener('error', () =>
      reject(new Refusal('The reader could not be loaded, or ran out of memory.')),
    );
  });
  const remote = wrap<Reader>(worker);
  return {
    ask: <Result>(ask: Ask<Result>) => Promise.race([ask(remote), stopped]),
    stop: () => worker.terminate(),
  };
}

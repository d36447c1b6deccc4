import { wrap } from 'comlink';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { ReadOptions, Review } from '../../lib/read/index.ts';
import { messageOf } from '../../lib/refusal.ts';
import type { ReviewFiles } from './read.worker.ts';

interface State {
  /** The latest that has come back. It stays while the next is under way. */
  review?: Review;
  /** The reader itself failed. */
  crash?: string;
  busy: boolean;
}

function startReader() {
  const worker = new Worker(new URL('./read.worker.ts', import.meta.url), { type: 'module' });
  const stopped = new Promise<never>((_, reject) => {
    worker.addEventListener('error', () =>
      reject(new Error('The reader could not be loaded, or ran out of memory.')),
    );
  });
  const remote = wrap<ReviewFiles>(worker);
  return {
    worker,
    review: (files: File[], options: ReadOptions) => Promise.race([remote(files, options), stopped]),
  };
}

/** Reads the files in a worker, and again whenever the corrections change. */
export function useReview(files: File[], options: ReadOptions): State {
  const reader = useMemo(startReader, [files]);
  useEffect(() => () => reader.worker.terminate(), [reader]);
  // Weights change nothing in what is read.
  const request = useMemo(
    () => ({ ...options, weights: undefined }),
    [reader, JSON.stringify({ ...options, weights: undefined })],
  );
  const [answer, setAnswer] = useState<Omit<State, 'busy'> & { to?: ReadOptions }>({});
  useEffect(() => {
    let current = true;
    reader.review(files, request).then(
      (review) => current && setAnswer({ review, to: request }),
      (error) => current && setAnswer({ crash: messageOf(error), to: request }),
    );
    return () => {
      current = false;
    };
  }, [request]);
  return { ...answer, busy: answer.to !== request };
}

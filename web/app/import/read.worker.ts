import { expose } from 'comlink';
import { createReviewer, LIMITS, type ReadOptions, type Review } from '../../lib/read/index.ts';
import { failedReview } from '../../lib/read/review.ts';

let reviewer: ReturnType<typeof createReviewer> | undefined;

/** A worker serves one set of files, and keeps them parsed between corrections. */
async function review(files: File[], options: ReadOptions): Promise<Review> {
  if (files.reduce((sum, { size }) => sum + size, 0) > LIMITS.bytes)
    return failedReview(`The limit is ${LIMITS.bytes / 1e6} MB. Export a smaller selection.`);
  try {
    const read = async (file: File) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
    reviewer ??= createReviewer(await Promise.all(files.map(read)));
  } catch {
    return failedReview(
      'The browser could not open this. It may be a folder, or a file that has been moved.',
    );
  }
  return reviewer(options);
}

export type ReviewFiles = typeof review;

expose(review);

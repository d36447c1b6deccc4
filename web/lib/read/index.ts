import type { Table } from '../data/table.ts';
import { isRefusal, Refusal } from '../refusal.ts';
import { type InputFile, type OpenedFile, openFiles } from './formats/open.ts';
import { parseReadOptions, type ReadOptions } from './options.ts';
import { failedReview, type Review, review } from './review.ts';

export type { InputFile } from './formats/open.ts';
export { LIMITS } from './limits.ts';
export { parseReadOptions, type ReadOptions, ROLES, type Role } from './options.ts';

export type { Review, ReviewedColumn } from './review.ts';

export interface Reading extends Omit<Review, 'table' | 'problem'> {
  table: Table;
  /** The household weights of the options, for those positions that the table has. */
  weights: Record<string, number>;
}

/**
 * Reads the same files again and again with other corrections, and parses them only once.
 * A file that makes no table gives a review with a `problem`, not a refusal.
 */
export function createReviewer(files: InputFile[]): (options?: ReadOptions) => Promise<Review> {
  let opened: { key: string; files: Promise<OpenedFile[]> } | undefined;
  return async (given = {}) => {
    try {
      const options = parseReadOptions(given);
      const key = JSON.stringify([options.encoding, options.separator]);
      if (opened?.key !== key) opened = { key, files: openFiles(files, options) };
      return review(await opened.files, options);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      return failedReview(error.message);
    }
  };
}

/**
 * Reads a table of persons, or of shares, as a statistical office publishes it. Several files add years.
 * @throws Refusal that names the cause and the cell
 */
export async function readTable(files: InputFile[], options: ReadOptions = {}): Promise<Reading> {
  const { table, problem, ...rest } = await createReviewer(files)(options);
  if (!table) throw new Refusal(problem);
  const stray = Object.keys(options.weights ?? {}).find((position) => !table.positions.includes(position));
  if (stray !== undefined)
    throw new Refusal(
      `A household weight is given for “${stray}”, but the positions are ${table.positions.join(', ')}.`,
    );
  return { ...rest, table, weights: options.weights ?? {} };
}

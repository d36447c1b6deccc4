import type { ReadOptions, Review } from '../../lib/read/index.ts';
import type { Source } from '../../lib/read/source.ts';

/** What each group of controls in the review gets. */
export interface CorrectionProps {
  review: Source & Pick<Review, 'sheets'>;
  options: ReadOptions;
  /** Replaces these fields of the options. */
  onChange(fields: ReadOptions): void;
}

export function without<T>(record: Record<string, T> | undefined, key: string): Record<string, T> {
  return Object.fromEntries(Object.entries(record ?? {}).filter(([other]) => other !== key));
}

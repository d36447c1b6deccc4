import { Refusal } from '../refusal.ts';

export const LIMITS = {
  /** Of all files together, after unzipping. */
  bytes: 400_000_000,
  workbookBytes: 150_000_000,
  jsonBytes: 100_000_000,
  zipMembers: 2_000,
  /** Sheets of a workbook, or tables on one sheet. */
  tables: 2_000,
  gridCells: 40_000_000,
  distinctCells: 8_000_000,
  columns: 20_000,
  dimensions: 100,
  labels: 50_000,
  positions: 200,
  counts: 12_000_000,
  /** Counts times dimensions: what the reader holds in memory. */
  labelledCounts: 120_000_000,
  /** Longer text is a note, and is not searched for a meaning. */
  labelLength: 300,
} as const;

export function checkLimit(found: number, limit: number, what: string): void {
  if (found <= limit) return;
  throw new Refusal(
    `The data has more than ${limit.toLocaleString('en')} ${what}, which is the limit. Export a smaller selection.`,
  );
}

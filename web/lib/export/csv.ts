export type CellValue = string | number | null;

/** Rows under named columns: what the command prints and the page exports. */
export interface Sheet {
  columns: readonly string[];
  rows: Iterable<readonly CellValue[]>;
}

export function sheetOf<Key extends string>(
  columns: readonly Key[],
  records: Iterable<Record<Key, CellValue>>,
): Sheet {
  return {
    columns,
    rows: {
      *[Symbol.iterator]() {
        for (const record of records) yield columns.map((column) => record[column]);
      },
    },
  };
}

/** Twelve figures keep all that the core knows, and drop the noise of binary fractions. */
function tidyNumber(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(12));
}

/** A spreadsheet would run text that starts like a formula; the apostrophe keeps it text. */
function csvField(value: CellValue): string {
  if (typeof value !== 'string')
    return value === null || Number.isNaN(value) ? '' : String(tidyNumber(value));
  const text = /^(\s*[=+\-@]|[\t\r])/.test(value) ? `'${value}` : value;
  return /[",;\t\n\r]/.test(text) ? `"${text.replace(/"/g, '""')}"` : text;
}

export function csvLine(row: readonly CellValue[]): string {
  return `${row.map(csvField).join(',')}\n`;
}

export function* csvLines({ columns, rows }: Sheet): Generator<string> {
  yield csvLine(columns);
  for (const row of rows) yield csvLine(row);
}

export function jsonRecord(columns: Sheet['columns'], row: readonly CellValue[]): string {
  return JSON.stringify(
    Object.fromEntries(
      row.map((value, index) => [columns[index], typeof value === 'number' ? tidyNumber(value) : value]),
    ),
  );
}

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
export function tidyNumber(value: number): number {
  return Number.isInteger(value) ? value : Number(value.toPrecision(12));
}

/** A spreadsheet would run text that starts like a formula; the apostrophe keeps it text. */
function csvField(value: CellValue): string {
  if (typeof value !== 'string')
    return value === null || Number.isNaN(value) ? '' : String(tidyNumber(value));
  const text = /^(\s*[=+\-@]|[\t\r])/.test(value) ? `'${value}` : value;
  return /[",;\t\n\r]/.test(text) ? `"${text.replace(/"/g, '""')}"` : text;
}

export function* csvLines({ columns, rows }: Sheet): Generator<string> {
  yield `${columns.map(csvField).join(',')}\n`;
  for (const row of rows) yield `${row.map(csvField).join(',')}\n`;
}

export function* jsonLines({ columns, rows }: Sheet): Generator<string> {
  let before = '[\n';
  for (const row of rows) {
    const entries = row.map((value, index) => [
      columns[index],
      typeof value === 'number' ? tidyNumber(value) : value,
    ]);
    yield before + JSON.stringify(Object.fromEntries(entries));
    before = ',\n';
  }
  yield before === '[\n' ? '[]\n' : '\n]\n';
}

import { csvLines, type Sheet } from '../../lib/export/csv.ts';
import { download, fileName } from './download.ts';

export function downloadCsv(title: string, sheet: Sheet): void {
  const lines = [...csvLines(sheet)];
  // Excel needs the byte-order mark to read accents, and R trips over it: so only where there are any.
  const mark = lines.some((line) => /[^\p{ASCII}]/u.test(line)) ? '\ufeff' : '';
  download(fileName(title, 'csv'), new Blob([mark, ...lines], { type: 'text/csv' }));
}

/** Text cells are typed as text, so a label can never become a formula. */
export async function downloadExcel(title: string, credit: string, { columns, rows }: Sheet): Promise<void> {
  const { default: writeExcelFile } = await import('write-excel-file/universal');
  const cell = (value: string | number | null) =>
    typeof value === 'string'
      ? { type: String, value }
      : value === null || Number.isNaN(value)
        ? null
        : { type: Number, value };
  const data = [
    columns.map((value) => ({ type: String, value, fontWeight: 'bold' as const })),
    ...[...rows].map((row) => row.map(cell)),
  ];
  const sheets = [
    { sheet: 'Data', data, columns: columns.map(() => ({ width: 18 })), stickyRowsCount: 1 },
    { sheet: 'About', data: [[cell(title)], [cell(credit)]], columns: [{ width: 100 }] },
  ];
  download(fileName(title, 'xlsx'), await writeExcelFile(sheets).toBlob());
}

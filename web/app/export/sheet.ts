import { csvLines, type Sheet } from '../../lib/export/csv.ts';
import { workbookOf } from '../../lib/export/workbook.ts';
import { download, fileName } from './download.ts';

export function downloadCsv(title: string, sheet: Sheet): void {
  const lines = [...csvLines(sheet)];
  // Excel needs the byte-order mark to read accents, and R trips over it: so only where there are any.
  const mark = lines.some((line) => /[^\p{ASCII}]/u.test(line)) ? '\ufeff' : '';
  download(fileName(title, 'csv'), new Blob([mark, ...lines], { type: 'text/csv' }));
}

export async function downloadExcel(title: string, credit: string, sheet: Sheet): Promise<void> {
  download(
    fileName(title, 'xlsx'),
    await workbookOf({ Data: sheet, About: { columns: [title], rows: [[credit]] } }),
  );
}

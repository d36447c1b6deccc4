/** Sheets as an Excel workbook. Text cells are typed as text, so a label can never become a formula. */
import type { CellValue, Sheet } from './csv.ts';

const [NARROWEST, WIDEST] = [12, 70];

function cell(value: CellValue) {
  if (typeof value === 'string')
    return { type: String, value, wrap: value.length > WIDEST, alignVertical: 'top' as const };
  return value === null || !Number.isFinite(value) ? null : { type: Number, value };
}

/** The keys are the names of the sheets, which are ours and not a user's. */
export async function workbookOf(sheets: Record<string, Sheet>): Promise<Blob> {
  const { default: writeExcelFile } = await import('write-excel-file/universal');
  const all = Object.entries(sheets).map(([sheet, { columns, rows }]) => {
    const lines = [...rows];
    const widthOf = (name: string, at: number) =>
      lines.reduce(
        (most, { [at]: value }) => Math.max(most, typeof value === 'string' ? value.length : 0),
        name.length,
      );
    return {
      sheet,
      data: [
        columns.map((value) => ({ type: String, value, fontWeight: 'bold' as const })),
        ...lines.map((row) => row.map(cell)),
      ],
      columns: columns.map((name, at) => ({
        width: Math.min(WIDEST, Math.max(NARROWEST, widthOf(name, at) + 2)),
      })),
      stickyRowsCount: 1,
    };
  });
  return writeExcelFile(all).toBlob();
}

import { zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { Refusal } from '../../refusal.ts';
import { Grid } from '../grid/grid.ts';
import { checkLimit, LIMITS } from '../limits.ts';
import { unzip } from './archive.ts';

/** The library fills the whole rectangle up to the farthest cell, so a small file could ask for a vast one. */
function extent(xml: Uint8Array): number {
  let [rows, columns] = [0, 1];
  for (const [, letters = '', row] of new TextDecoder()
    .decode(xml)
    .matchAll(/\sr\s*=\s*["']([A-Za-z]*)(\d+)/g)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  return rows * Math.max(columns, 20);
}

/** A fraction gets an exponent, so that 1.234 cannot be taken for a number with a thousands mark. */
function cellText(cell: unknown): string {
  if (cell instanceof Date) return Number.isNaN(cell.getTime()) ? '?' : cell.toISOString().slice(0, 10);
  if (typeof cell === 'number' && !Number.isInteger(cell)) return cell.toExponential();
  return String(cell ?? '');
}

export async function parseWorkbook(bytes: Uint8Array): Promise<{ name: string; grid: Grid }[]> {
  const members = unzip(bytes, (name) => /\.(xml|rels)$/.test(name), LIMITS.workbookBytes);
  const cells = [...members].reduce((sum, [name, xml]) => sum + (/sheet/i.test(name) ? extent(xml) : 0), 0);
  checkLimit(cells, LIMITS.gridCells, 'cells');
  // Stored again without compression, so that the library unpacks only what has passed the limits.
  const stored = zipSync(Object.fromEntries(members), { level: 0 });
  const sheets = await readWorkbook(stored.buffer as ArrayBuffer).catch(() => {
    throw new Refusal(
      'The workbook could not be read. Open it in a spreadsheet and save it again as xlsx or CSV.',
    );
  });
  return sheets.map(({ sheet, data }) => {
    const grid = new Grid();
    for (const row of data) grid.addRow(row.map(cellText));
    return { name: sheet, grid };
  });
}

import { emptyTable, tidyRows } from '../../../web/lib/data/table.ts';
import { range } from '../../../web/lib/data/table-builder.ts';
import { csvLines } from '../../../web/lib/export/csv.ts';
import { tableSheet } from '../../../web/lib/export/sheets.ts';

/** A synthetic table of whole counts with a mild trend and some wobble. */
export function syntheticTable({
  positions,
  years = range(2010, 2020),
  regions = [''],
  ages = range(0, 85, 5),
}) {
  const table = emptyTable({ regions, years, ages, positions });
  let index = 0;
  for (const row of tidyRows(table)) {
    const order = positions.indexOf(row.position) + 1;
    const trend = 1 + 0.01 * order * (row.year - 2010);
    table.counts[index] = Math.round(
      1000 * (regions.indexOf(row.region) + 1) * order * trend + 20 * Math.sin((index++) ** 2),
    );
  }
  return table;
}

export const tidyCsv = (table) => [...csvLines(tableSheet(table))].join('');

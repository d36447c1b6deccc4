import type { Sheet } from '../../lib/export/csv.ts';
import { download, fileName } from './download.ts';
import { type Caption, figureToSvg, pngBlob, svgBlob } from './picture.ts';
import { downloadCsv, downloadExcel } from './sheet.ts';

export async function exportFigure(
  figure: HTMLElement,
  about: Caption & { sheet(): Sheet },
  format: 'PNG' | 'SVG' | 'CSV' | 'Excel',
): Promise<void> {
  if (format === 'CSV') return downloadCsv(about.title, about.sheet());
  if (format === 'Excel') return downloadExcel(about.title, about.credit, about.sheet());
  const picture = figureToSvg(figure, about);
  download(
    fileName(about.title, format.toLowerCase()),
    format === 'SVG' ? svgBlob(picture) : await pngBlob(picture),
  );
}

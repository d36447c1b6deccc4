import { useEffect, useState } from 'preact/hooks';
import { pathsCsv } from '../../lib/export/paths.ts';
import { forecastSheet, sharesSheet } from '../../lib/export/sheets.ts';
import { messageOf } from '../../lib/refusal.ts';
import type { ForecastResult } from '../../lib/results/forecast.ts';
import { formatPercent } from '../../lib/results/format.ts';
import { standardSeries } from '../../lib/results/series.ts';
import { forecastShares } from '../../lib/results/shares.ts';
import { Dialog } from '../components/dialog.tsx';
import { download, fileName } from '../export/download.ts';
import { downloadCsv, downloadExcel } from '../export/sheet.ts';
import { useSession } from '../state/session.ts';
import { placeOf } from '../views/words.ts';
import { SaveProject } from './save-project.tsx';

export function ExportDialog({ result, onClose }: { result: ForecastResult; onClose(): void }) {
  const session = useSession();
  const [status, setStatus] = useState('');
  const [closing] = useState(() => new AbortController());
  useEffect(() => () => closing.abort(), []);
  const options = {
    signal: closing.signal,
    onProgress: (done: number) => setStatus(`Preparing… ${formatPercent(done, 0)}`),
  };
  const action = (label: string, what: string, work: () => unknown) => (
    <button
      type="button"
      aria-label={`${what}: ${label}`}
      onClick={() =>
        Promise.resolve()
          .then(work)
          .then(
            () => setStatus(''),
            (error: unknown) => setStatus(messageOf(error)),
          )
      }
    >
      {label}
    </button>
  );
  const table = (what: string, sheet: () => Promise<ReturnType<typeof sharesSheet>>) => (
    <div class="buttons">
      {action('CSV', what, async () => downloadCsv(`${what} ${placeOf(result)}`, await sheet()))}
      {action('Excel', what, async () =>
        downloadExcel(
          `${what} ${placeOf(result)}`,
          `Data: ${result.credit}. Forecast: Hearthcast.`,
          await sheet(),
        ),
      )}
    </div>
  );
  const paths = async () => {
    const pieces: Blob[] = [];
    const series = standardSeries(result.scenario.positions).filter(
      ({ measure }) => measure.sex === undefined,
    );
    for await (const piece of pathsCsv(session.runtime, result, series, options))
      pieces.push(new Blob([piece]));
    download(fileName(`Paths ${placeOf(result)}`, 'csv'), new Blob(pieces, { type: 'text/csv' }));
  };
  const report = () => {
    session.show({ tab: 'report' });
    onClose();
  };
  const rows = [
    [
      'Forecast',
      'The mean, the median and the ranges of every series, by year.',
      table('Forecast', async () => forecastSheet(result.series)),
    ],
    [
      'Shares',
      'Each position’s share by year, sex and age.',
      table('Shares', async () => sharesSheet((await forecastShares(session.runtime, result, options)).rows)),
    ],
    [
      'Simulated paths',
      'A row for each path and year, for R or Python.',
      action('CSV', 'Simulated paths', paths),
    ],
    ['Project file', 'All settings, and your own table if you loaded one.', <SaveProject key="save" />],
    [
      'Report',
      'To print or as one workbook: answer, dwellings, regions, assumptions and link.',
      action('Open', 'Report', report),
    ],
  ] as const;
  return (
    <Dialog title="Export" onClose={onClose}>
      {rows.map(([name, about, buttons]) => (
        <div key={name} class="export-row">
          <p>
            <strong>{name}</strong>
            <br />
            <small>{about}</small>
          </p>
          {buttons}
        </div>
      ))}
      <small role="status">{status || 'Each chart and table also has a “Download” button of its own.'}</small>
    </Dialog>
  );
}

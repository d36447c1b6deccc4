import { useEffect, useState } from 'preact/hooks';
import { csvLines } from '../../../lib/export/csv.ts';
import { forecastSheet } from '../../../lib/export/sheets.ts';
import { parentOf, regionSeries } from '../../../lib/planning/region-series.ts';
import { forecastTogether, TOTAL } from '../../../lib/planning/together.ts';
import type { SeriesResult } from '../../../lib/results/forecast.ts';
import { download, fileName } from '../../export/download.ts';
import { useSession } from '../../state/session.ts';
import type { ViewProps } from '../view-props.ts';
import { RunProgress } from './run-progress.tsx';

/** Every series of every region and of the total, in one file. */
export function ExportAll({ result }: ViewProps) {
  const session = useSession();
  const [running, setRunning] = useState<AbortController>();
  const [done, setDone] = useState(0);
  useEffect(() => () => running?.abort(), [running]);
  const write = async (signal: AbortSignal) => {
    const { runtime } = session;
    const view = session.view.peek();
    const { regions, total } = await forecastTogether(runtime, result.scenario, {
      signal,
      onProgress: setDone,
      within: await parentOf(runtime, result, view),
      seriesOf: (resolved) => regionSeries(resolved, view),
    });
    // Excel needs the byte-order mark to read accents, and R trips over it.
    const pieces = [new Blob([/[^\p{ASCII}]/u.test(result.dataset.table.regions.join()) ? '\ufeff' : ''])];
    const add = (region: string, series: SeriesResult[]) => {
      const { columns, rows } = forecastSheet(series);
      const lines = csvLines({
        columns: ['region', ...columns],
        rows: [...rows].map((row) => [region, ...row]),
      });
      pieces.push(new Blob([[...lines].slice(pieces.length > 1 ? 1 : 0).join('')]));
    };
    for await (const outcome of regions) if ('result' in outcome) add(outcome.region, outcome.result.series);
    add(TOTAL, await total.fans(runtime));
    signal.throwIfAborted();
    download(fileName(`All regions ${result.dataset.title}`, 'csv'), new Blob(pieces, { type: 'text/csv' }));
  };
  const start = () => {
    const run = new AbortController();
    setDone(0);
    setRunning(run);
    write(run.signal)
      .catch((error: unknown) => run.signal.aborted || session.report('The export failed', error))
      .finally(() => setRunning((current) => (current === run ? undefined : current)));
  };
  if (running)
    return <RunProgress label="Preparing the file" done={done} onCancel={() => setRunning(undefined)} />;
  return (
    <div class="buttons">
      <button type="button" onClick={start}>
        Export every series of all regions (CSV)
      </button>
    </div>
  );
}

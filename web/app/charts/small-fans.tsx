import type { SeriesResult } from '../../lib/results/forecast.ts';
import { formatRange, formatValue } from '../../lib/results/format.ts';
import { boundsOf, lastOf } from '../../lib/results/summaries.ts';
import type { Level } from '../../lib/scenario/schema.ts';
import { Figure } from '../components/figure.tsx';
import { FanChart, fanSheet } from './fan-chart.tsx';

/** A grid of small fans, each with its last year in words. */
export function SmallFans({ fans, level }: { fans: readonly SeriesResult[]; level: Level }) {
  return (
    <div class="small-multiples">
      {fans.map((fan) => {
        const last = lastOf(fan);
        const subtitle = `${formatValue(last.p50, fan.format)} in ${last.year} (${level}%: ${formatRange(boundsOf(last, level), fan.format, '–')})`;
        return (
          <Figure key={fan.id} kind="small" title={fan.label} subtitle={subtitle} sheet={() => fanSheet(fan)}>
            <FanChart fan={fan} small />
          </Figure>
        );
      })}
    </div>
  );
}

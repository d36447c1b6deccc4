import type { SeriesResult } from '../../lib/results/forecast.ts';
import { formatRange, formatValue } from '../../lib/results/format.ts';
import { boundsOf, lastOf } from '../../lib/results/summaries.ts';
import type { Level } from '../../lib/scenario/schema.ts';
import { Figure } from '../components/figure.tsx';
import { useSession } from '../state/session.ts';
import { FanChart, fanSheet, withLevel } from './fan-chart.tsx';

/** A grid of small fans, each with its last year in words. */
export function SmallFans({
  fans,
  level,
  breaks = [],
}: {
  fans: readonly SeriesResult[];
  level: Level;
  breaks?: readonly number[];
}) {
  const levels = withLevel(useSession().view.value.levels, level);
  return (
    <div class="small-multiples">
      {fans.map((fan) => {
        const last = lastOf(fan);
        const subtitle = `${formatValue(last.p50, fan.format)} in ${last.year} (${level}%: ${formatRange(boundsOf(last, level), fan.format, '–')})`;
        return (
          <Figure
            key={fan.id}
            id={fan.id}
            kind="small"
            fan={fan}
            title={fan.label}
            subtitle={subtitle}
            sheet={() => fanSheet(fan, levels)}
          >
            <FanChart fan={fan} levels={levels} breaks={breaks} small />
          </Figure>
        );
      })}
    </div>
  );
}

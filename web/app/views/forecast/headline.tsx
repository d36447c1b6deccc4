import { subjectOf } from '../../../lib/report/names.ts';
import type { SeriesResult } from '../../../lib/results/forecast.ts';
import { formatRange, formatValue } from '../../../lib/results/format.ts';
import { boundsOf, lastOf, summaryIn } from '../../../lib/results/summaries.ts';
import type { Level } from '../../../lib/scenario/schema.ts';

/** The forecast for one year in two plain sentences. */
export function Headline({
  fan,
  level,
  year = lastOf(fan).year,
}: {
  fan: SeriesResult;
  level: Level;
  year?: number;
}) {
  const end = summaryIn(fan, year);
  const [start = end] = fan.forecast;
  const [then, now] = [end.p50, start.p50].map((value) => formatValue(value, fan.format));
  const comparison =
    then === now
      ? `as in ${start.year}`
      : `${end.p50 > start.p50 ? 'up' : 'down'} from ${start.sd > 0 ? 'an estimated ' : ''}${now} in ${start.year}`;
  return (
    <div class="headline" aria-live="polite">
      <h1>
        In {end.year}, expect about <strong>{then}</strong> {subjectOf(fan)}
      </h1>
      <p>
        That is {comparison}.{' '}
        {end.sd > 0 ? (
          <>
            There is {level === 80 ? 'an' : 'a'} {level}% chance that the{' '}
            {fan.format === 'share' ? 'share' : 'number'} lies between{' '}
            <strong>{formatRange(boundsOf(end, level), fan.format, ' and ')}</strong>.
          </>
        ) : (
          'With these settings, it has no uncertainty.'
        )}
      </p>
    </div>
  );
}

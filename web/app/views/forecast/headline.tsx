import type { ForecastResult, SeriesResult } from '../../../lib/results/forecast.ts';
import { formatRange, formatValue } from '../../../lib/results/format.ts';
import { boundsOf, lastOf } from '../../../lib/results/summaries.ts';
import { inSentence } from '../words.ts';

function subjectOf({ id, label }: SeriesResult): string {
  if (id === 'population') return 'people';
  return id.startsWith('persons.') ? `people (${inSentence(label)})` : inSentence(label);
}

/** The forecast in two plain sentences. */
export function Headline({ result, fan }: { result: ForecastResult; fan: SeriesResult }) {
  const { level } = result.scenario;
  const last = lastOf(fan);
  const [start = last] = fan.forecast;
  const [then, now] = [last.p50, start.p50].map((value) => formatValue(value, fan.format));
  const comparison =
    then === now
      ? `as in ${start.year}`
      : `${last.p50 > start.p50 ? 'up' : 'down'} from ${now} in ${start.year}`;
  return (
    <div class="headline" aria-live="polite">
      <h1>
        In {last.year}, expect about <strong>{then}</strong> {subjectOf(fan)}
      </h1>
      <p>
        That is {comparison}.{' '}
        {last.sd > 0 ? (
          <>
            There is {level === 80 ? 'an' : 'a'} {level}% chance that the number lies between{' '}
            <strong>{formatRange(boundsOf(last, level), fan.format, ' and ')}</strong>.
          </>
        ) : (
          'With these settings, the number has no uncertainty.'
        )}
      </p>
    </div>
  );
}

import { useMemo } from 'preact/hooks';
import { breaksOf, type ForecastResult } from '../../../lib/results/forecast.ts';
import { FanFigure } from '../../charts/fan-figure.tsx';
import { SmallFans } from '../../charts/small-fans.tsx';
import { Select } from '../../components/fields.tsx';
import { lazy } from '../../components/lazy.tsx';
import { More } from '../../components/more.tsx';
import { useSession } from '../../state/session.ts';
import type { ViewProps } from '../view-props.ts';
import { placeOf } from '../words.ts';
import { Caveats } from './caveats.tsx';
import { Headline } from './headline.tsx';
import { NumbersTable } from './numbers-table.tsx';
import { partsOf } from './parts.ts';

const CompositionFigure = lazy(() =>
  import('./composition-figure.tsx').then((part) => part.CompositionFigure),
);

function withoutOutcome(result: ForecastResult): ForecastResult {
  const series = result.series.map((fan) => ({
    ...fan,
    observed: fan.observed.filter(({ year }) => year <= result.scenario.fit.to),
  }));
  return {
    ...result,
    series,
    headline: series.find(({ id }) => id === result.headline.id) ?? result.headline,
  };
}

export function ForecastView(props: ViewProps) {
  const session = useSession();
  const view = session.view.value;
  const latest = session.provisional.value ?? props.result;
  // A lesson keeps what happened after the jump-off out of sight until the student has predicted it.
  const awaitsGuess = view.lesson !== '' && view.guess === null;
  const result = useMemo(() => (awaitsGuess ? withoutOutcome(latest) : latest), [latest, awaitsGuess]);
  const { level } = result.scenario;
  const fan = result.series.find(({ id }) => id === view.series) ?? result.headline;
  const { kind, parts, size } = partsOf(result);
  const chooser = (
    <Select
      label="Series to show"
      bare
      value={fan.id}
      choices={result.series.map(({ id, label }) => [id, label])}
      onChange={(series) => session.show({ series })}
    />
  );
  return (
    <>
      <p class="eyebrow">{placeOf(result)}</p>
      <Headline level={level} fan={fan} />
      {!view.lesson && !view.embed && <Caveats result={props.result} series={fan.id} />}
      <FanFigure result={result} fan={fan} isSketch={latest !== props.result} control={chooser} />
      {parts.length > 0 && (
        <section class="stack">
          <h2 class="section-title">By {kind}</h2>
          <SmallFans fans={[...parts, ...size]} level={level} breaks={breaksOf(result)} />
        </section>
      )}
      <div>
        {parts.length > 0 && (
          <More title="The mix over time">
            <CompositionFigure title={`The mix by ${kind}, ${placeOf(result)}`} parts={parts} />
          </More>
        )}
        <More title="The numbers">
          <NumbersTable fans={[result.headline, ...parts, ...size]} level={level} />
        </More>
      </div>
    </>
  );
}

import { FanChart, fanLegend, fanSheet } from '../../charts/fan-chart.tsx';
import { SmallFans } from '../../charts/small-fans.tsx';
import { Select } from '../../components/fields.tsx';
import { Figure } from '../../components/figure.tsx';
import { useSession } from '../../state/session.ts';
import type { ViewProps } from '../view-list.ts';
import { placeOf } from '../words.ts';
import { Headline } from './headline.tsx';

export function ForecastView(props: ViewProps) {
  const session = useSession();
  const sketch = session.provisional.value;
  const result = sketch ?? props.result;
  const { scenario, series } = result;
  const fan = series.find(({ id }) => id === session.view.value.series) ?? result.headline;
  const byType = series.filter(({ id }) => id.startsWith('households.') || id === 'household_size');
  const byPosition = series.filter(
    ({ id, measure }) => id.startsWith('persons.') && measure.sex === undefined,
  );
  const parts = byType.length > 1 ? byType : byPosition;
  const subtitle = sketch
    ? 'Provisional, from the first simulated futures'
    : `From ${scenario.paths.toLocaleString('en-GB')} simulated futures, at 1 January of each year`;
  return (
    <>
      <p class="eyebrow">{placeOf(result)}</p>
      <Headline result={result} fan={fan} />
      <Figure
        title={`${fan.label}, ${placeOf(result)}`}
        subtitle={subtitle}
        legend={fanLegend()}
        sheet={() => fanSheet(fan)}
      >
        <FanChart fan={fan} />
      </Figure>
      <div class="toolbar">
        <Select
          label="Show"
          value={fan.id}
          choices={series.map(({ id, label }) => [id, label])}
          onChange={(id) => session.show({ series: id })}
        />
      </div>
      {parts.length > 1 && (
        <section class="stack">
          <h2 class="section-title">{parts === byType ? 'By type of household' : 'By position'}</h2>
          <SmallFans fans={parts} level={scenario.level} />
        </section>
      )}
    </>
  );
}

import { inSentence } from '../../../lib/results/format.ts';
import { Select } from '../../components/fields.tsx';
import { useSession } from '../../state/session.ts';
import type { ViewProps } from '../view-props.ts';
import { placeOf } from '../words.ts';
import { RegionComparison } from './region-comparison.tsx';
import { ScenarioComparison } from './scenario-comparison.tsx';
import { ScenarioList, useNamedScenarios } from './scenario-list.tsx';

export function CompareView({ result }: ViewProps) {
  const session = useSession();
  const { series } = session.view.value;
  const named = useNamedScenarios();
  const fan = result.series.find(({ id }) => id === series) ?? result.headline;
  return (
    <>
      <p class="eyebrow">{placeOf(result)}</p>
      <div class="headline">
        <h1>What difference does it make?</h1>
        <p>Keep this forecast under a name, then change a model or an assumption to see them side by side.</p>
      </div>
      <ScenarioList scenario={result.scenario} />
      <div class="toolbar">
        <Select
          label="Series"
          value={fan.id}
          choices={result.series.map(({ id, label }) => [id, label])}
          onChange={(id) => session.show({ series: id })}
        />
      </div>
      {named.length > 0 && <ScenarioComparison result={result} fan={fan} named={named} />}
      <section class="stack">
        <h2 class="section-title">Regions side by side: {inSentence(fan.label)}</h2>
        {result.dataset.table.regions.length > 1 ? (
          <RegionComparison result={result} seriesId={fan.id} />
        ) : (
          <p class="prose">
            This table has no regions. With one that has, such as the Dutch provinces or a table of your own,
            they appear here with the same settings.
          </p>
        )}
      </section>
    </>
  );
}

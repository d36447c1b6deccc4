import { inSentence } from '../../../lib/results/format.ts';
import { Select } from '../../components/fields.tsx';
import { useSession } from '../../state/session.ts';
import type { ViewProps } from '../view-props.ts';
import { placeOf } from '../words.ts';
import { PinnedComparison } from './pinned-comparison.tsx';
import { RegionComparison } from './region-comparison.tsx';

export function CompareView({ result }: ViewProps) {
  const session = useSession();
  const { pinned, series } = session.view.value;
  const fan = result.series.find(({ id }) => id === series) ?? result.headline;
  return (
    <>
      <p class="eyebrow">{placeOf(result)}</p>
      <div class="headline">
        <h1>What difference does it make?</h1>
        <p>Pin this forecast, then change a model or an assumption to see both, and the gap between them.</p>
      </div>
      <div class="toolbar">
        <Select
          label="Series"
          value={fan.id}
          choices={result.series.map(({ id, label }) => [id, label])}
          onChange={(id) => session.show({ series: id })}
        />
        <div class="buttons">
          <button
            type="button"
            class={pinned ? undefined : 'primary'}
            onClick={() => session.show({ pinned: result.scenario })}
          >
            {pinned ? 'Pin this one instead' : 'Pin this forecast'}
          </button>
          {pinned && (
            <button type="button" onClick={() => session.show({ pinned: null })}>
              Unpin
            </button>
          )}
        </div>
      </div>
      {pinned && <PinnedComparison result={result} fan={fan} pinned={pinned} />}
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

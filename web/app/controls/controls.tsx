import { POSITION_IDS } from '../../lib/read/labels/position-ids.ts';
import { withWeights } from '../../lib/read/weights.ts';
import { LONGEST_HORIZON, MOST_PATHS, type Scenario } from '../../lib/scenario/schema.ts';
import { NumberField, Slider } from '../components/fields.tsx';
import { lazy } from '../components/lazy.tsx';
import { More } from '../components/more.tsx';
import { type Draft, useSession } from '../state/session.ts';
import { DataControls } from './data-controls.tsx';
import { ModelControls } from './model-controls.tsx';
import { PopulationChoice } from './population-choice.tsx';
import { SettingControl } from './setting-control.tsx';

const PopulationControls = lazy(() =>
  import('./population-controls.tsx').then((part) => part.PopulationControls),
);
const MultistateControls = lazy(() =>
  import('./multistate-controls.tsx').then((part) => part.MultistateControls),
);
const FractionControls = lazy(() => import('./fraction-controls.tsx').then((part) => part.FractionControls));
const ErrorControls = lazy(() => import('./error-controls.tsx').then((part) => part.ErrorControls));
const PositionControls = lazy(() => import('./position-controls.tsx').then((part) => part.PositionControls));
const HouseholdControls = lazy(() =>
  import('./household-controls.tsx').then((part) => part.HouseholdControls),
);

/** The region stays, and so do the weights of a table's own positions, for which there is no default. */
function keepingData(fresh: Scenario, { region, positions }: Scenario): Scenario {
  const own = positions.filter(({ id }) => !POSITION_IDS.includes(id));
  const weights = Object.fromEntries(own.map(({ id, householdsPerPerson }) => [id, householdsPerPerson]));
  return withWeights({ ...fresh, region }, { weights });
}

export function Controls(draft: Draft) {
  const session = useSession();
  const { scenario, dataset } = draft;
  const hasShares = scenario.positions.length > 1 || dataset.table.positions.length > 1;
  return (
    <div class="stack">
      <DataControls {...draft} />
      <button type="button" class="quiet" onClick={() => (session.dialog.value = { kind: 'recent' })}>
        Recent work…
      </button>
      <ModelControls {...draft} />
      <PopulationChoice {...draft} />
      <Slider
        label="Forecast to"
        value={scenario.to}
        min={scenario.fit.to + 1}
        max={scenario.fit.to + LONGEST_HORIZON}
        onChange={(to) => session.set({ to }, { dragging: true })}
      />
      <div class="pair">
        <NumberField
          label="Paths"
          value={scenario.paths}
          min={1}
          max={MOST_PATHS}
          whole
          onChange={(paths) => session.set({ paths })}
        />
        <SettingControl scenario={scenario} id="seed" brief />
      </div>
      <div>
        <More title="Population assumptions">
          <PopulationControls {...draft} />
        </More>
        {scenario.model.multistate && (
          <More title="Transition rates">
            <MultistateControls scenario={scenario} options={scenario.model.multistate} />
          </More>
        )}
        {hasShares && (
          <>
            <More title="Trend">
              <FractionControls {...draft} />
            </More>
            <More title="Uncertainty">
              <ErrorControls {...draft} />
            </More>
            <More title="Positions and tree">
              <PositionControls {...draft} />
            </More>
            <More title="Households">
              <HouseholdControls {...draft} />
            </More>
          </>
        )}
      </div>
      <button
        type="button"
        class="quiet"
        onClick={() => session.openDataset(dataset, (fresh) => keepingData(fresh, scenario))}
      >
        Reset to defaults
      </button>
    </div>
  );
}

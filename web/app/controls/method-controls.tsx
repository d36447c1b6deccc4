import { MOST_PATHS } from '../../lib/scenario/schema.ts';
import { NumberField } from '../components/fields.tsx';
import { More } from '../components/more.tsx';
import { type Draft, useSession } from '../state/session.ts';
import { ErrorControls } from './error-controls.tsx';
import { FractionControls } from './fraction-controls.tsx';
import { HouseholdControls } from './household-controls.tsx';
import { ModelControls } from './model-controls.tsx';
import { MultistateControls } from './multistate-controls.tsx';
import { PositionControls } from './position-controls.tsx';
import { SettingControl } from './setting-control.tsx';

/** What a newcomer need not meet. An estimate from summary figures has one model, and nothing of it to set. */
export function MethodControls(draft: Draft) {
  const session = useSession();
  const { scenario, dataset } = draft;
  const isCounted = !dataset.estimated;
  const hasShares = isCounted && (scenario.positions.length > 1 || dataset.table.positions.length > 1);
  return (
    <>
      {isCounted && <ModelControls {...draft} />}
      <div class="pair">
        <NumberField
          label="Simulated futures"
          value={scenario.paths}
          min={1}
          max={MOST_PATHS}
          whole
          onChange={(paths) => session.set({ paths })}
        />
        <SettingControl scenario={scenario} id="seed" brief />
      </div>
      <div>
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
    </>
  );
}

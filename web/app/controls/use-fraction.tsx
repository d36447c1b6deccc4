import { useState } from 'preact/hooks';
import type { FractionOptions } from '../../../wasm/types.ts';
import { DEFAULT_FRACTION, withFractions } from '../../lib/scenario/edit.ts';
import type { Scenario } from '../../lib/scenario/schema.ts';
import { Select } from '../components/fields.tsx';
import { useSession } from '../state/session.ts';
import { fractionName } from '../views/words.ts';

/** Options of all fractions at once, or of the one that is chosen. */
export function useFraction(scenario: Scenario) {
  const session = useSession();
  const [id, setId] = useState('');
  const { splits } = scenario.tree;
  const index = splits.findIndex((split) => split.id === id);
  const modelled = scenario.fractions.filter((_, at) => !splits[at]?.fixed);
  const options = scenario.fractions[index] ?? modelled[0] ?? DEFAULT_FRACTION;
  const differ = index < 0 && modelled.some((other) => JSON.stringify(other) !== JSON.stringify(options));
  return {
    options,
    isSingle: index >= 0,
    change: (change: Partial<FractionOptions>) =>
      session.edit((old) => withFractions(old, change, index < 0 ? undefined : [id])),
    chooser: (
      <Select
        label="Settings below are for"
        hint={differ && 'Fractions differ; the first one’s settings are shown.'}
        value={index < 0 ? '' : id}
        choices={[
          ['', 'All fractions'],
          ...splits.filter((split) => !split.fixed).map((split) => [split.id, fractionName(split)] as const),
        ]}
        onChange={setId}
      />
    ),
  };
}

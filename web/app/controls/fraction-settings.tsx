import { useState } from 'preact/hooks';
import { withFractions } from '../../lib/scenario/edit.ts';
import type { Scenario } from '../../lib/scenario/schema.ts';
import { valuesOf } from '../../lib/scenario/settings.ts';
import { Select } from '../components/fields.tsx';
import { useSession } from '../state/session.ts';
import { fractionName } from '../views/words.ts';
import { panelSettings, SettingField } from './setting-control.tsx';

/** A panel's settings of all fractions at once, or of the one that is chosen. */
export function FractionSettings({ scenario, panel }: { scenario: Scenario; panel: string }) {
  const session = useSession();
  const [id, setId] = useState('');
  const { splits } = scenario.tree;
  const index = splits.findIndex((split) => split.id === id);
  // A list of values by age belongs to one fraction.
  const settings = panelSettings(scenario, panel).filter(
    ({ group, list }) => group === 'fractions' && (index >= 0 || !list),
  );
  if (settings.length === 0) return null;
  const shown = settings.map((setting) => ({
    setting,
    values: valuesOf(scenario, setting).filter((_, at) => (index < 0 ? !splits[at]?.fixed : at === index)),
  }));
  const differ = shown.some(({ values }) => new Set(values.map(String)).size > 1);
  return (
    <>
      <Select
        label="Settings below are for"
        hint={differ && 'Fractions differ; the first one’s settings are shown.'}
        value={index < 0 ? '' : id}
        choices={[
          ['', 'All fractions'],
          ...splits
            .filter((split) => !split.fixed)
            .map((split) => [split.id, fractionName(scenario, split)] as const),
        ]}
        onChange={setId}
      />
      {shown.map(({ setting, values: [value = setting.default] }) => (
        <SettingField
          key={setting.key}
          setting={setting}
          value={value}
          onChange={(next) =>
            session.edit((old) => withFractions(old, { [setting.key]: next }, index < 0 ? undefined : [id]))
          }
        />
      ))}
    </>
  );
}

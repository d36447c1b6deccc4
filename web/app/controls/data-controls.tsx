import { HOW_TO_GET_DATA, isUnPack } from '../../lib/packs/pack.ts';
import { withRegion } from '../../lib/scenario/own-table.ts';
import { type Choices, Select } from '../components/fields.tsx';
import { ImportButton } from '../import/import-host.tsx';
import { type Draft, useSession } from '../state/session.ts';

const OWN = 'own table';

export function DataControls({ scenario, dataset }: Draft) {
  const session = useSession();
  const { catalogue } = session.runtime.library;
  const { regions } = dataset.table;
  const packs: Choices<string> = catalogue.map(({ id, title }) =>
    isUnPack(id) ? [id, title, 'Population only (UN)'] : [id, title],
  );
  return (
    <>
      <Select
        label="Data"
        hint={catalogue.length === 1 && HOW_TO_GET_DATA}
        value={scenario.data.kind === 'pack' ? scenario.data.id : OWN}
        choices={scenario.data.kind === 'pack' ? packs : [[OWN, dataset.title], ...packs]}
        onChange={(id) => id === OWN || session.openPack(id)}
      />
      <ImportButton />
      {regions.length > 1 && (
        <Select
          label="Region"
          value={scenario.region}
          choices={regions.map((name) => [name, name])}
          onChange={(region) => session.edit((now) => withRegion(now, dataset.table, region))}
        />
      )}
    </>
  );
}

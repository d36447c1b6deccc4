import { useMemo } from 'preact/hooks';
import { isUnPack, isWorldPack } from '../../lib/packs/pack.ts';
import { withRegion } from '../../lib/scenario/own-table.ts';
import { type Choices, Select } from '../components/fields.tsx';
import { SearchField } from '../components/search-field.tsx';
import { ImportButton } from '../import/import-host.tsx';
import { type Draft, useSession } from '../state/session.ts';
import { countriesOf } from './countries.ts';

const OWN = 'own table';

export function DataControls({ scenario, dataset }: Draft) {
  const session = useSession();
  const { catalogue } = session.runtime.library;
  const { regions } = dataset.table;
  const countries = useMemo(() => countriesOf(catalogue), [catalogue]);
  const packs = useMemo((): Choices<string> => {
    const group = (belongs: (id: string) => boolean, heading: string) =>
      catalogue
        .filter(({ id }) => belongs(id))
        .sort((a, b) => a.title.localeCompare(b.title, 'en'))
        .map(({ id, title }) => [id, title, heading] as const);
    return [
      ...catalogue
        .filter(({ id }) => !isUnPack(id) && !isWorldPack(id))
        .map(({ id, title }) => [id, title] as const),
      ...group(isWorldPack, 'Households from summary figures (UN)'),
      ...group(isUnPack, 'Population only (UN)'),
    ];
  }, [catalogue]);
  return (
    <>
      {countries.length > 0 && (
        <SearchField
          label="Find a country"
          placeholder="Type its name"
          items={countries}
          onChoose={({ best }) => session.openPack(best.id)}
        />
      )}
      <Select
        label="Data"
        hint={catalogue.length === 1 && 'This copy of the page was built without real data.'}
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

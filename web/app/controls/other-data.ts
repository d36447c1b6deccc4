import type { Library } from '../../lib/packs/library.ts';
import { isCountryPack } from '../../lib/packs/pack.ts';
import type { Scenario } from '../../lib/scenario/schema.ts';

/** The packs that could be pooled with or borrowed from. */
export function otherPacks(library: Library, { data }: Scenario): (readonly [string, string])[] {
  return library.catalogue
    .filter(({ id }) => !isCountryPack(id) && !(data.kind === 'pack' && data.id === id))
    .map(({ id, title }) => [id, title]);
}

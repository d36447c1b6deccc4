/** Finding a country's packs by its name. */
import { isCountryPack, isUnPack, type PackInfo } from '../../lib/packs/pack.ts';
import { countryOf } from '../views/words.ts';

/** The packs that count a whole nation's households. */
const REGISTERS = ['netherlands', 'belgium-2011'];

export const registerOf = (catalogue: readonly PackInfo[], un: string | undefined) =>
  catalogue.find(({ id, rates }) => REGISTERS.includes(id) && rates === un);

export interface Country {
  name: string;
  /** A register if there is one, else the estimate, else the population alone. */
  best: PackInfo;
}

export function countriesOf(catalogue: readonly PackInfo[]): Country[] {
  return catalogue
    .filter(({ id }) => isUnPack(id))
    .map((un) => ({
      name: countryOf(un),
      best:
        registerOf(catalogue, un.id) ??
        catalogue.findLast(({ id, rates }) => isCountryPack(id) && rates === un.id && id !== un.id) ??
        un,
    }))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

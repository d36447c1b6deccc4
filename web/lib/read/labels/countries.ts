import { LANGUAGES } from '../vocabulary/index.ts';
import { words } from './text.ts';

let names: Set<string> | undefined;

function countryNames(): Set<string> {
  const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
  const codes = letters.flatMap((first) => letters.map((second) => first + second));
  const found = Object.keys(LANGUAGES).flatMap((language) => {
    const display = new Intl.DisplayNames(language, { type: 'region', fallback: 'none' });
    return codes.flatMap((code) => display.of(code) ?? []);
  });
  return new Set([...found.map(words), 'riket', '00 riket']);
}

/** In any language of the vocabulary. */
export function isCountry(label: string): boolean {
  names ??= countryNames();
  return names.has(words(label));
}

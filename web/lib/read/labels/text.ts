import { LIMITS } from '../limits.ts';
import { TOTAL_CODES } from '../vocabulary/codes.ts';
import { LANGUAGES } from '../vocabulary/index.ts';
import type { Concept } from '../vocabulary/language.ts';

const LETTERS: Record<string, string> = { ø: 'o', æ: 'ae', ß: 'ss' };

/** Lower case, without accents. */
export function fold(text: string): string {
  return text.length > LIMITS.labelLength
    ? ''
    : text
        .toLowerCase()
        .normalize('NFKD')
        .replace(/[\u0300-\u036f]/g, '')
        .replace(/[øæß]/g, (letter) => LETTERS[letter] ?? '');
}

/** The form that the vocabulary is written in: `ThuiswonendKind_3` becomes `thuiswonend kind 3`. */
export function words(text: string): string {
  return fold(text.replace(/(\p{Ll})(?=\p{Lu})/gu, '$1 '))
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

const FORMS = {
  whole: (source: string) => new RegExp(`^(?:${source})$`),
  part: (source: string) => new RegExp(`\\b(?:${source})\\b`, 'g'),
  edge: (source: string) => new RegExp(`^(?:${source})\\b|\\b(?:${source})$`),
};
const compiled = {
  whole: new Map<Concept, RegExp>(),
  part: new Map<Concept, RegExp>(),
  edge: new Map<Concept, RegExp>(),
};

/** A concept's words in all languages, as a group for use in a larger regular expression. */
export const anyOf = (concept: Concept): string =>
  `(?:${Object.values(LANGUAGES)
    .flatMap((language) => language[concept] ?? [])
    .join('|')})`;

function pattern(concept: Concept, form: keyof typeof FORMS): RegExp {
  const found = compiled[form].get(concept) ?? FORMS[form](anyOf(concept));
  compiled[form].set(concept, found);
  return found;
}

/** `has`, `is` and `without` take text that has been through `words`. */
export const has = (concept: Concept, plain: string): boolean => plain.search(pattern(concept, 'part')) >= 0;
export const is = (concept: Concept, plain: string): boolean => pattern(concept, 'whole').test(plain);
export const without = (plain: string, ...concepts: Concept[]): string =>
  concepts.reduce(
    (rest, concept) => rest.replace(pattern(concept, 'part'), ' ').replace(/ +/g, ' ').trim(),
    plain,
  );

export const hasWord = (concept: Concept, text: string): boolean => has(concept, words(text));
export const isWord = (concept: Concept, text: string): boolean => is(concept, words(text));

/** “Total”, “All ages”, “Personen insgesamt”, or an office's code for a total. */
export function isTotal(text: string): boolean {
  const plain = words(text);
  // The Dutch “tot 5 jaar” and the Finnish “alle 15” are ages.
  return (
    TOTAL_CODES.has(text.toUpperCase()) ||
    (pattern('total', 'edge').test(plain) && !/^(tot|alle) \d/.test(plain))
  );
}

/** A margin of error, a limit of confidence or the like. `CI` and `CV` alone may be the codes of countries. */
export const isQuality = (text: string): boolean => /±|\+\/-/.test(text) || hasWord('quality', text);

/** Any figure that is not a count. */
export const isRatio = (text: string): boolean =>
  text.includes('%') || hasWord('ratio', text) || (text.length > 2 && isQuality(text));

/** A name that the user typed, in the form in which it is compared with the file's. */
export const nameKey = (name: string): string => name.trim().normalize().toLowerCase();

/** The entry for any of some names, whatever the letter case. Safe for names such as `constructor`. */
export function lookUp<T>(record: Record<string, T> | undefined, names: string[]): T | undefined {
  const wanted = names.map((name) => name.toLowerCase());
  return Object.entries(record ?? {}).find(([key]) => wanted.includes(nameKey(key)))?.[1];
}

/** SDMX writes `F: Female`. This gives the whole, the label and the code. */
export function withParts(text: string): string[] {
  const [, code, label] = /^([\w+-]{1,30}): ?(.+)$/.exec(text) ?? [];
  return code && label ? [code, label, text] : [text];
}

/** The first meaning that any spelling of a label has. */
export function firstMeaning<T>(texts: string[], meaning: (text: string) => T | undefined): T | undefined {
  for (const text of texts.flatMap(withParts)) {
    const found = meaning(text);
    if (found !== undefined) return found;
  }
  return undefined;
}

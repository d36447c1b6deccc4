import type { Role } from '../options.ts';
import type { Concept } from '../vocabulary/language.ts';
import { firstMeaning, has, is, without, words } from './text.ts';

/** In order of precedence: “country of birth” is no region, and “age in years” no year. */
const NAMES: [Concept, Role][] = [
  ['further', 'other'],
  ['variant', 'other'],
  ['sex', 'sex'],
  ['age', 'age'],
  ['maritalStatus', 'position'],
  ['position', 'position'],
  ['region', 'region'],
  ['year', 'year'],
  ['measure', 'measure'],
];

/** Statistics Canada's “Age (23)” and “Age group 3 5”. */
const COUNT_OR_NOTES = / \(\d+\w?\)$|(?<=group|[Ss]ex|ender|graphy|status)(?: \d\d?){1,6}$/;

/** The role of a column whose name is a known one and nothing more, such as `Age group` or `CD_SEX_LVL_1`. */
export function exactRole(name: string): Role | undefined {
  return firstMeaning([name], (text) => {
    const plain = words(text.replace(COUNT_OR_NOTES, ''));
    if (is('aside', plain) || is('aside', words(/^(.*?): /.exec(text)?.[1] ?? ''))) return 'ignore';
    const core = without(plain, 'filler');
    return NAMES.find(([concept]) => is(concept, plain) || is(concept, core))?.[1];
  });
}

/** The role that a word in a column's name suggests. */
export function suggestedRole(name: string): Role | undefined {
  const plain = words(name);
  return exactRole(name) ?? NAMES.find(([concept]) => has(concept, plain))?.[1];
}

import { LIMITS } from '../limits.ts';
import { anyOf, is, without, words } from './text.ts';

const SCALES = [
  ['hundreds', 100],
  ['thousands', 1000],
  ['millions', 1e6],
] as const;
const SCALE = SCALES.map(([concept]) => anyOf(concept)).join('|');

const AMOUNT = new RegExp(
  `\\b(?<lead>x ?|(?:in|en|i|${anyOf('measure')}) )?` +
    `(?:(?<digits>10{0,2}(?: 000)+|10{1,9})s?(?! \\d{3}\\b| (?:${SCALE})\\b)|(?:(?<times>10{0,2}) )?(?<scale>${SCALE}))\\b` +
    `(?<persons> (?:of |de |d )?${anyOf('persons')}\\b)?`,
  'g',
);
const ROUNDING = new RegExp(`\\b${anyOf('rounding')}( the)?$`);
const BOUND_BEFORE = new RegExp(`\\b${anyOf('bound')}$`);
const BOUND_AFTER = new RegExp(
  `^(or|and|of|en|oder|und|ou|et|o|y|eller|og|och|tai) (${anyOf('over')}|${anyOf('under')}|fewer)\\b`,
);
const GOES_ON = new RegExp(`^($|\\d{4}\\b|${anyOf('by')}\\b)`);

export interface Unit {
  /** Persons per unit. */
  factor: number;
  /** The text has such an amount, but does not clearly give it as the unit. */
  doubtful: boolean;
}

function unitsInClause(plain: string, previous: string): Unit[] {
  return [...plain.matchAll(AMOUNT)].flatMap(({ 0: found, index, groups = {} }) => {
    const { lead = '', digits, times = '1', scale = '', persons } = groups;
    const [before, after] = [plain.slice(0, index).trim(), plain.slice(index + found.length).trim()];
    const factor = digits
      ? Number(digits.replaceAll(' ', ''))
      : Number(times) * (SCALES.find(([concept]) => is(concept, scale))?.[1] ?? 1);
    const isProduct = lead.startsWith('x');
    const isBound = !lead && (ROUNDING.test(before) || BOUND_BEFORE.test(before) || BOUND_AFTER.test(after));
    if (isBound || (factor < 100 && !isProduct)) return [];
    // “1 in 100”, “rounded in hundreds” and “Rounding: 1000 persons”.
    const isAside = lead
      ? !isProduct && (ROUNDING.test(before) || (digits !== undefined && /\b(\d|one)$/.test(before)))
      : before === '' && ROUNDING.test(previous);
    if (digits && !lead && !persons)
      return factor === 1000 && found === plain ? [{ factor, doubtful: isAside }] : [];
    const starts = lead !== '' || /^(\d{4})?$/.test(without(before, 'persons', 'total'));
    const ends =
      GOES_ON.test(after) ||
      (lead !== '' &&
        (persons !== undefined || isProduct || !digits) &&
        factor >= 1000 &&
        !/^(of|de|d|eur\w*)\b/.test(after));
    return [{ factor, doubtful: isAside || !starts || !ends }];
  });
}

/** The units in a text, such as “x 100”, “in millions” and “(1000 persons)”, but not “to the nearest 1000 persons”. */
export function unitsIn(text: string): Unit[] {
  // `000` alone is a code, and `X100` is how R names the column for age 100.
  if (text.length > LIMITS.labelLength || /^(0+|x[._]?\d{1,3}\W*)$/i.test(text)) return [];
  const power = /(?:^|[\s(])[x×] ?10\^(-?\d\d?)\b/.exec(text)?.[1];
  if (power) return [{ factor: 10 ** Number(power), doubtful: false }];
  const clauses = text
    .replaceAll('×', ' x ')
    .split(/[()[\]:;]|[,.] | [-–—/] /)
    .map(words);
  return clauses.flatMap((plain, at) => unitsInClause(plain, clauses[at - 1] ?? ''));
}

/** What a text clearly says to multiply the counts by. */
export const factorsIn = (text: string): number[] =>
  unitsIn(text).flatMap(({ factor, doubtful }) => (doubtful ? [] : [factor]));

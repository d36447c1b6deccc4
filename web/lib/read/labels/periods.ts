import { LANGUAGES } from '../vocabulary/index.ts';
import { fold, hasWord, isWord, words } from './text.ts';

export interface Period {
  year: number;
  /** From 1, where the label names a time within the year. 31 December is month 1 of the next year. */
  month?: number;
  /** The label was 31 December. */
  moved?: boolean;
}

const YEAR = /(?<!\d)(?:1[89]|2[01])\d\d(?!\d)/g;
const MONTHS = Object.values(LANGUAGES).map((language) => language.months?.split('|') ?? []);

export function monthOfWord(word: string): number | undefined {
  const found = MONTHS.map((names) => names.findIndex((name) => word.startsWith(name))).find((at) => at >= 0);
  return found === undefined ? undefined : found + 1;
}

export const yearsIn = (text: string): number[] => [...new Set(text.match(YEAR) ?? [])].map(Number);

/** A spreadsheet's day number as an ISO date. */
export const dateOfSerial = (serial: number): string =>
  new Date((serial - 25_569) * 86_400_000).toISOString().slice(0, 10);

function dated(year: number, first: number, second: number, monthFirst: boolean): Period | undefined {
  const [month, day] = first > 12 || (!monthFirst && second <= 12) ? [second, first] : [first, second];
  if (month < 1 || month > 12 || day < 1 || day > 31) return undefined;
  return month === 12 && day === 31 ? { year: year + 1, month: 1, moved: true } : { year, month };
}

/** `2020`, `2018JJ00`, `2021Q1`, `2020M07`, `31.12.2020`, `1 de enero de 2022`, `mid-2023`. */
export function parsePeriod(label: string): Period | undefined {
  const text = fold(/^\d\.\d+e\+?0?3$/i.test(label) ? `${Number(label)}` : label)
    .replace(/[t ]\d\d?:\d\d(:\d\d(\.\d+)?)?( ?[ap]m|z|[+-]\d\d:?\d\d)?$/, '')
    .replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3')
    .replace(/^([12])[., ']?(\d{3})([.,]0+)?$/, '$1$2')
    .replace(
      /^(0?1[./-]0?1|31[./-]12|12\/31)[./-](\d\d)$/,
      (_, day, year) => `${day}.${Number(year) < 50 ? 20 : 19}${year}`,
    );
  const [year, another] = yearsIn(text);
  if (year === undefined || another !== undefined || text.length > 45) return undefined;
  const rest = words(text.replace(YEAR, ' ').replace(/(\d)(?=[a-z])|([a-z])(?=\d)/g, '$1$2 '));
  if (
    /^(|jj 00|[abprevf]|jj|x|y|yr|year|jaar|jahr|annee|ano|ar|vuosi|\d)$/.test(rest) &&
    !/^\d{4}-\d$/.test(text)
  )
    return { year };
  if (isWord('projection', rest) || isWord('observed', rest)) return { year };
  if (/^mid\b/.test(rest)) return { year, month: 7 };
  const [, unit = '', count] =
    /^(q|k|kw|t|s|h|m|mm|) ?0?([1-9]|1[0-2])$/.exec(
      rest.replace(/^(\d) ?e? (q|kwartaal|quartal|quarter)$/, 'q $1'),
    ) ?? [];
  if (count) {
    const month = 1 + (Number(count) - 1) * (/^m*$/.test(unit) ? 1 : /[sh]/.test(unit) ? 6 : 3);
    return month <= 12 ? { year, month } : undefined;
  }
  const [, first, second] = /^(\d\d?) (\d\d?)$/.exec(rest) ?? [];
  if (first) return dated(year, Number(first), Number(second), text.startsWith(`${year}`));
  if (hasWord('yearEnd', rest)) return { year: year + 1, month: 1, moved: true };
  const month = rest.split(' ').map(monthOfWord).find(Boolean);
  return month ? { year, month } : undefined;
}

import { Refusal } from '../../refusal.ts';
import { BLANK, type Cube, crossed, type Dimension, placeByLabels } from '../cube.ts';
import { checkLimit, LIMITS } from '../limits.ts';
import { quote } from '../wording.ts';

export const isPcAxis = (text: string): boolean =>
  /^\s*[A-Z-]{4,30}\s*=/.test(text.slice(0, 200)) &&
  /^(STUB|HEADING|MATRIX|AXIS-VERSION|CHARSET) ?=/m.test(text.slice(0, 100_000));

/** Entries are filed under `KEYWORD[language](argument)`. */
const keyOf = (keyword: string, language = '', argument = '') => `${keyword}[${language}](${argument})`;

/** Reads `KEYWORD[language]("argument")="a","b";` up to DATA. Strings with no comma between them are one. */
function parseHead(text: string): { entries: Map<string, string[]>; data: string } {
  const entries = new Map<string, string[]>();
  let [head, argument, items]: [string, string, string[] | undefined] = ['', '', undefined];
  for (const { 0: token, 1: quoted, index } of text.matchAll(/"([^"]*)"|[=;,]|[^"=;,\s]+/g)) {
    if (token === ';') {
      const [, keyword = '', language] = /^([\w-]*)(?:\[([\w-]*)\])?/.exec(head) ?? [];
      entries.set(keyOf(keyword.toUpperCase(), language, argument), items?.map((item) => item.trim()) ?? []);
      [head, argument, items] = ['', '', undefined];
    } else if (items) {
      if (token === ',') items.push('');
      else items[items.length - 1] += quoted ?? token;
    } else if (token === '=') {
      if (head.toUpperCase() === 'DATA') return { entries, data: text.slice(index + 1) };
      items = [''];
    } else if (quoted === undefined) head += token;
    else argument += quoted.trim();
  }
  throw new Refusal('The PC-Axis file has no DATA. It may be cut short: download it again.');
}

function variablesOf(entries: Map<string, string[]>): Omit<Dimension, 'index'>[] {
  const get = (keyword: string, language = '', argument = '') =>
    entries.get(keyOf(keyword, language, argument)) ?? [];
  const namesIn = (language: string) => [...get('STUB', language), ...get('HEADING', language)];
  checkLimit(namesIn('').length, LIMITS.dimensions, 'variables');
  const languages = get('LANGUAGES').slice(0, 10);
  return namesIn('').map((name, at) => {
    const labels = get('VALUES', '', name);
    if (labels.length === 0) throw new Refusal(`The PC-Axis file lists no VALUES for ${quote(name)}.`);
    const otherNames = languages.map((language) => namesIn(language)[at] ?? '');
    const others = [
      get('CODES', '', name),
      ...languages.map((language, i) => get('VALUES', language, otherNames[i])),
    ];
    const isMeasure = get('CONTVARIABLE')[0] === name;
    return {
      name,
      otherNames: otherNames.filter(Boolean),
      labels,
      aliases: labels.map((label, i) =>
        [...others.map((texts) => texts[i] ?? ''), ...(isMeasure ? get('UNITS', '', label) : [])].filter(
          Boolean,
        ),
      ),
      declared: isMeasure ? 'measure' : get('TIMEVAL', '', name).length > 0 ? 'year' : undefined,
    };
  });
}

export function parsePcAxis(text: string): Cube {
  const { entries, data } = parseHead(text);
  const all = (pattern: RegExp) => [...entries].flatMap(([key, items]) => (pattern.test(key) ? items : []));
  if (all(/^KEYS\[/).length > 0)
    throw new Refusal(
      'This PC-Axis file is in the sparse form with KEYS, which is not read. Export it as CSV or JSON-stat.',
    );
  const dimensions = crossed(variablesOf(entries));
  const placeOf = placeByLabels(dimensions);
  const values = new Float64Array(dimensions[0]?.index.length ?? 0);
  const marks = new Map<number, string>();
  let count = 0;
  for (const [token, quoted] of data.matchAll(/"([^"]*)"|[^\s",;]+/g)) {
    if (token === '\x1a') continue;
    if (count === values.length)
      throw new Refusal(
        `The PC-Axis file has more values than the ${values.length} that its variables call for.`,
      );
    const cell = quoted?.trim() ?? token;
    if (/^-?(\d+(\.\d+)?|\.\d+)(e[+-]?\d{1,2})?$/i.test(cell) && cell.length < 40)
      values[count] = Number(cell);
    else if (/^(\.*|-|:|\*)$/.test(cell)) {
      values[count] = Number.NaN;
      marks.set(count, cell || BLANK);
    } else throw new Refusal(`${quote(cell)} in ${placeOf(count)} is not a number.`);
    count++;
  }
  if (count < values.length)
    throw new Refusal(
      `The PC-Axis file has ${count} values, but its variables call for ${values.length}. It may be cut short.`,
    );
  const titles = all(/^((TITLE|CONTENTS|DESCRIPTION|UNITS)\[\]\(\)|REFPERIOD\[\])/);
  return {
    dimensions,
    values,
    markAt: (at) => marks.get(at) ?? BLANK,
    placeOf,
    titles,
    footers: [],
    notices: [],
  };
}

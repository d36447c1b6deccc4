import { Refusal } from '../../refusal.ts';
import { BLANK, type Cube, crossed, type Dimension, declaredLabels, placeByLabels } from '../cube.ts';
import { checkLimit, LIMITS } from '../limits.ts';
import { DECLARED_TOTAL } from '../vocabulary/codes.ts';
import { quote } from '../wording.ts';

export const isPcAxis = (text: string): boolean =>
  /^\s*[A-Z-]{4,30}\s*=/.test(text.slice(0, 200)) &&
  /^(STUB|HEADING|MATRIX|AXIS-VERSION|CHARSET) ?=/m.test(text.slice(0, 100_000));

/** Entries are filed under `KEYWORD[language](argument)`. */
const keyOf = (keyword: string, language = '', argument = '') => `${keyword}[${language}](${argument})`;

/** Stands for the colon between a parent and its child, since labels have colons too. */
const CHILD = '\0';

/** Reads `KEYWORD[language]("argument")="a","b";` up to DATA. Strings with no comma between them are one. */
function parseHead(text: string): { entries: Map<string, string[]>; data: string } {
  const entries = new Map<string, string[]>();
  let [head, argument, items]: [string, string, string[] | undefined] = ['', '', undefined];
  for (const { 0: token, 1: quoted, index } of text.matchAll(/"([^"]*)"|[=;,]|[^"=;,\s]+/g)) {
    if (token === ';') {
      const [, keyword = '', language] = /^([\w-]*)(?:\[([\w-]*)\])?/.exec(head) ?? [];
      entries.set(keyOf(keyword.toUpperCase(), language, argument), items ?? []);
      [head, argument, items] = ['', '', undefined];
    } else if (items) {
      if (token === ',') items.push('');
      else items[items.length - 1] += quoted ?? (token === ':' ? CHILD : token);
    } else if (token === '=') {
      if (head.toUpperCase() === 'DATA') return { entries, data: text.slice(index + 1) };
      items = [''];
    } else if (quoted === undefined) head += token;
    else argument += quoted.trim();
  }
  throw new Refusal('The PC-Axis file has no DATA. It may be cut short: download it again.');
}

type Get = (keyword: string, argument?: string, language?: string) => string[];

const PERIODS_IN_YEAR: Record<string, number> = { A: 1, H: 2, Q: 4, M: 12 };

/** The periods of `TLIST(Q1),"20221","20222"` or `TLIST(A1, "2021"-"2023")`, each as coded and as `2022Q1`. */
function periodsOf(timeval: string[]): { code: string; label: string }[] {
  const [, scale = '', rest = ''] = /^TLIST\(([AHQM])1(.*)$/is.exec(timeval.join(',')) ?? [];
  const perYear = PERIODS_IN_YEAR[scale.toUpperCase()];
  if (!perYear) return [];
  const serials = [...rest.matchAll(/(\d{4})[A-Z]?(\d\d?)?/gi)].map(
    ([, year, part = 1]) => Number(year) * perYear + Number(part) - 1,
  );
  const [first = 0, last = 0] = serials;
  const isRange = serials.length === 2 && /\d ?- ?\d/.test(rest);
  if (isRange) checkLimit(Math.abs(last - first), LIMITS.labels, 'periods');
  return (
    isRange
      ? Array.from({ length: Math.abs(last - first) + 1 }, (_, at) => first + at * Math.sign(last - first))
      : serials
  ).map((serial) => {
    const year = Math.floor(serial / perYear);
    const part = perYear === 1 ? '' : `${(serial % perYear) + 1}`.padStart(perYear === 12 ? 2 : 1, '0');
    return { code: `${year}${part}`, label: `${year}${part && scale.toUpperCase()}${part}` };
  });
}

/** Finds a value by its code or its text. Where the two clash, the first list given wins. */
function finder(...lists: string[][]): (text: string) => number {
  const places = new Map(
    lists.flatMap((texts) => texts.map((text, at) => [text.trim(), at] as const)).reverse(),
  );
  return (text) => places.get(text.trim()) ?? -1;
}

function variablesOf(get: Get, raw: (name: string) => string[]): Omit<Dimension, 'index'>[] {
  const namesIn = (language: string) => [...get('STUB', '', language), ...get('HEADING', '', language)];
  checkLimit(namesIn('').length, LIMITS.dimensions, 'variables');
  const languages = get('LANGUAGES').slice(0, 10);
  return namesIn('').map((name, at) => {
    const periods = periodsOf(get('TIMEVAL', name));
    const [values, codes] = [raw(name), get('CODES', name)];
    const texts = values.length > 0 ? values : periods.map(({ code }) => code);
    if (texts.length === 0) throw new Refusal(`The PC-Axis file lists no VALUES for ${quote(name)}.`);
    const spelled = new Map(periods.map(({ code, label }) => [code, label]));
    const otherNames = languages.map((language) => namesIn(language)[at] ?? '');
    const others = [
      codes,
      periods.length === texts.length ? periods.map(({ label }) => label) : [],
      ...languages.map((language, i) => get('VALUES', otherNames[i], language)),
    ];
    const [eliminated = 'YES'] = get('ELIMINATION', name);
    const total = /^(YES|NO)$/.test(eliminated) ? -1 : finder(texts, codes)(eliminated);
    const find = finder(codes, texts);
    const parents = texts.map(() => -1);
    for (const pair of get('HIERARCHIES', name)) {
      const [parent = -1, child = -1] = pair.split(CHILD).map(find);
      if (child >= 0) parents[child] = parent;
    }
    const isMeasure = get('CONTVARIABLE')[0] === name;
    const isPlace = get('MAP', name).length > 0;
    return {
      name,
      otherNames: otherNames.filter(Boolean),
      ...declaredLabels(texts.map((text) => spelled.get(text) ?? text)),
      parents,
      aliases: texts.map((text, i) =>
        [
          ...others.map((list) => list[i] ?? ''),
          ...(isMeasure ? get('UNITS', text.trim()) : [i === total ? DECLARED_TOTAL : '']),
        ].filter(Boolean),
      ),
      declared: isMeasure
        ? 'measure'
        : get('TIMEVAL', name).length > 0
          ? 'year'
          : isPlace
            ? 'region'
            : undefined,
    };
  });
}

/** Gives each cell of DATA its place. With KEYS a row starts with the labels of the stub, and rows of zeros are left out. */
function eachCell(
  data: string,
  get: Get,
  dimensions: Dimension[],
  visit: (cell: string, at: number) => void,
): void {
  const size = dimensions[0]?.index.length ?? 0;
  const stub = dimensions.slice(0, get('STUB').length);
  const keys = (stub.some(({ name }) => get('KEYS', name).length > 0) ? stub : []).map(({ name, labels }) => {
    const lists = [
      get('VALUES', name),
      get('CODES', name),
      periodsOf(get('TIMEVAL', name)).map(({ code }) => code),
    ];
    const [values = [], codes = []] = lists;
    const byCodes = get('KEYS', name)[0] === 'CODES';
    const find = finder(...[byCodes ? codes : values, ...lists].map((list) => list.slice(0, labels.length)));
    return { name, find, count: labels.length };
  });
  const width = keys.reduce((cells, { count }) => cells / count, size);
  const seen = new Set<number>();
  let [count, row] = [0, 0];
  for (const [token, quoted] of data.matchAll(/"([^"]*)"|[^\s",;]+/g)) {
    if (token === '\x1a') continue;
    if (keys.length === 0 && count === size)
      throw new Refusal(`The PC-Axis file has more values than the ${size} that its variables call for.`);
    const [cell, place] = [quoted?.trim() ?? token, count++ % (keys.length + width)];
    const key = keys[place];
    if (!key) {
      visit(cell, row * width + place - keys.length);
      continue;
    }
    const label = key.find(cell);
    if (label < 0)
      throw new Refusal(
        `Row ${seen.size + 1} of the PC-Axis file’s data has ${quote(cell)} where a value of ${quote(key.name)} should be.`,
      );
    row = (place === 0 ? 0 : row * key.count) + label;
    if (place < keys.length - 1) continue;
    if (seen.has(row))
      throw new Refusal(`Row ${seen.size + 1} of the PC-Axis file’s data has the keys of an earlier row.`);
    seen.add(row);
  }
  // Nothing but the closing semicolon shows that a file with KEYS is whole.
  if (keys.length > 0 && (count % (keys.length + width) !== 0 || !data.slice(-200).includes(';')))
    throw new Refusal('The PC-Axis file ends in the middle of its data. It may be cut short.');
  if (keys.length === 0 && count < size)
    throw new Refusal(
      `The PC-Axis file has ${count} values, but its variables call for ${size}. It may be cut short.`,
    );
}

export function parsePcAxis(text: string): Cube {
  const { entries, data } = parseHead(text);
  const get: Get = (keyword, argument, language) =>
    entries.get(keyOf(keyword, language, argument))?.map((item) => item.trim()) ?? [];
  const dimensions = crossed(variablesOf(get, (name) => entries.get(keyOf('VALUES', '', name)) ?? []));
  const placeOf = placeByLabels(dimensions);
  const values = new Float64Array(dimensions[0]?.index.length ?? 0);
  const marks = new Map<number, string>();
  eachCell(data, get, dimensions, (cell, at) => {
    if (/^-?(\d+(\.\d+)?|\.\d+)(e[+-]?\d{1,2})?$/i.test(cell) && cell.length < 40) values[at] = Number(cell);
    else if (/^(\.*|-|:|\*)$/.test(cell)) {
      values[at] = Number.NaN;
      marks.set(at, cell || BLANK);
    } else throw new Refusal(`${quote(cell)} in ${placeOf(at)} is not a number.`);
  });
  const titles = [...entries].flatMap(([key, items]) =>
    /^((TITLE|CONTENTS|DESCRIPTION|UNITS)\[\]\(\)|REFPERIOD\[\])/.test(key)
      ? items.map((item) => item.trim())
      : [],
  );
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

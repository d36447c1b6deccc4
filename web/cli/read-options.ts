import { existsSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { type Command, Option } from 'commander';
import { decodeText } from '../lib/read/formats/decode.ts';
import { HOLDINGS, parseReadOptions, type ReadOptions, ROLES, USES } from '../lib/read/options.ts';
import { messageOf, Refusal } from '../lib/refusal.ts';
import { repeated } from './arguments.ts';

/** The corrections as commander parses them. */
export interface ReadFlags {
  add?: string[];
  select?: string[];
  mapping?: string;
  sheet?: string[];
  encoding?: string;
  separator?: string;
  decimal?: string;
  firstRow?: string;
  labelColumns?: string;
  role?: string[];
  label?: string[];
  zero?: string[];
  missing?: string[];
  multiplier?: string;
  year?: string;
  yearEnd?: boolean;
  years?: string;
  keepRegion?: string[];
  use?: string[];
  holds?: string;
  observedTo?: string;
  projection?: boolean;
}

const single = (flags: string, help: string) => new Option(flags, help);
const several = (flags: string, help: string) =>
  new Option(flags, `${help} (repeatable)`).argParser(repeated(String));

export function addReadOptions(command: Command): Command {
  const options = [
    several('--add <file>', 'a further table file: other years, the population or a projection'),
    several(
      '--select <variable=values>',
      'of a PxWeb table: values with commas between them, “all” or “sum”',
    ),
    several('--use <name=use>', `what a sheet or file is: ${USES.join(', ')}`),
    single('--holds <what>', `what the numbers are: ${HOLDINGS.join(', ')}`),
    single('--observed-to <year>', 'the last observed year; later ones are a projection'),
    single('--no-projection', 'do not follow a projection that is among the tables'),
    single('--mapping <file>', 'corrections as JSON, as the page saves them'),
    several('--sheet <name>', 'sheet, zip member or dataset, by name or number'),
    single('--encoding <name>', 'such as windows-1252 or euc-kr'),
    single('--separator <character>', 'between cells; “tab” for a tab'),
    single('--decimal <mark>', 'point or comma'),
    single('--first-row <number>', 'the first row below the header'),
    single('--label-columns <number>', 'how many columns at the left hold labels'),
    several('--role <column=role>', ROLES.join(', ')),
    several('--label <[column::]label=meaning>', 'such as male, 85+, HEAD, total or ignore'),
    several('--zero <sign>', 'read this sign as zero; also “blank” and “absent”'),
    several('--missing <sign>', 'never assume that this sign is zero'),
    single('--multiplier <number>', '1000 for counts in thousands'),
    single('--year <year>', 'the year of a table that names none'),
    single('--year-end', 'years mean 31 December, so 1 January of the next'),
    single('--no-year-end', 'keep each year as written, even at 31 December'),
    single('--years <first:last>', 'keep only these years'),
    several('--keep-region <name>', 'keep only this region, even if it is a sum of others'),
  ];
  for (const option of options)
    command.addOption(option.helpGroup('Corrections to how a table file is read:'));
  return command;
}

function readMapping(path: string): ReadOptions {
  try {
    return parseReadOptions(JSON.parse(decodeText(readFileSync(path))));
  } catch (error) {
    throw new Refusal(`The mapping file ${path} cannot be used. ${messageOf(error)}`);
  }
}

/** Splits at the last `=`, since a label such as `>=85` may have one. */
function pairs(flag: string, texts: string[] = []): [string, string][] {
  return texts.map((text) => {
    const at = text.lastIndexOf('=');
    if (at < 0) throw new Refusal(`--${flag} needs the form NAME=VALUE, not “${text}”.`);
    return [text.slice(0, at), text.slice(at + 1)];
  });
}

/** What `loadInput` takes beside the corrections. */
export const extrasOf = (flags: ReadFlags) => ({ files: flags.add, select: pairs('select', flags.select) });

const SIGNS = new Map(
  Object.entries({ point: '.', comma: ',', tab: '\t', '\\t': '\t', semicolon: ';', space: ' ' }),
);

/** The mapping file, with the options laid over it. */
export function readOptionsOf(flags: ReadFlags): ReadOptions {
  const base = flags.mapping ? readMapping(flags.mapping) : {};
  const number = (text?: string) => (text === undefined ? undefined : Number(text.trim() || Number.NaN));
  const sign = (text?: string) => SIGNS.get(text ?? '') ?? text;
  const over = (record: object | undefined, entries: unknown[][]) =>
    entries.length > 0 ? { ...record, ...Object.fromEntries(entries) } : undefined;
  const labels = new Map(Object.entries(base.labels ?? {}));
  for (const [name, meaning] of pairs('label', flags.label)) {
    const [, column = '*', label = ''] = /^(?:(.*?)::)?(.*)$/s.exec(name) ?? [];
    labels.set(column, { ...labels.get(column), [label]: meaning });
  }
  const named = pairs('use', flags.use);
  const stray = named.find(([, use]) => !USES.some((known) => known === use));
  if (stray) throw new Refusal(`--use knows ${USES.join(', ')}, but not “${stray[1]}”.`);
  const uses = USES.map((use) => {
    const sheets = named
      .filter(([, own]) => own === use)
      .map(([name]) => (existsSync(name) ? basename(name) : name));
    const isOff = use === 'projection' && flags.projection === false;
    return [use, isOff || sheets.length > 0 ? { ...base[use], sheets: isOff ? [] : sheets } : undefined];
  });
  const given = {
    ...Object.fromEntries(uses),
    holds: flags.holds,
    observedTo: number(flags.observedTo),
    sheets: flags.sheet,
    encoding: flags.encoding,
    separator: sign(flags.separator),
    decimal: sign(flags.decimal),
    firstRow: number(flags.firstRow),
    labelColumns: number(flags.labelColumns),
    roles: over(base.roles, pairs('role', flags.role)),
    labels: over({}, [...labels]),
    marks: over(base.marks, [
      ...(flags.zero ?? []).map((mark) => [mark, 'zero']),
      ...(flags.missing ?? []).map((mark) => [mark, 'missing']),
    ]),
    multiplier: number(flags.multiplier),
    year: number(flags.year),
    yearEnd: flags.yearEnd,
    years: flags.years?.replace(/^\d+$/, '$&:$&').split(/[:-]/).map(number),
    regions: flags.keepRegion,
  };
  return parseReadOptions({
    ...base,
    ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
  });
}

import Papa from 'papaparse';
import writeWorkbook from 'write-excel-file/node';
import { SEXES, type Table } from '../../../web/lib/data/table.ts';

export type Axis = 'region' | 'year' | 'sex' | 'age' | 'position';

interface Wording {
  names: [region: string, year: string, sex: string, age: string, position: string, value: string];
  sexes: [string, string];
  total: string;
  group(lower: number, next: number): string;
  open(lower: number): string;
  /** For CHLD, SIN0, MAR and INST. */
  positions: string[];
}

export const POSITIONS = ['CHLD', 'SIN0', 'MAR', 'INST'];

const wording = (
  names: string,
  sexes: string,
  total: string,
  group: string,
  open: string,
  positions: string,
): Wording => ({
  names: names.split('|') as Wording['names'],
  sexes: sexes.split('|') as Wording['sexes'],
  total,
  group: (lower, next) =>
    group
      .replace('A', `${lower}`)
      .replace('B', `${next - 1}`)
      .replace('N', `${next}`),
  open: (lower) => open.replace('A', `${lower}`),
  positions: positions.split('|'),
});

export const WORDINGS = {
  tidy: wording(
    'region|year|sex|age|position|count',
    'male|female',
    'Total',
    'A-B',
    'A+',
    'CHLD|SIN0|MAR|INST',
  ),
  codes: wording(
    'geo|TIME_PERIOD|sex|age|hhstatus|OBS_VALUE',
    'M|F',
    'TOTAL',
    'YA-B',
    'Y_GEA',
    'CH_PAR|P1|MAR|IST',
  ),
  en: wording(
    'Area|Year|Gender|Age group|Household status|Value',
    'Men|Women',
    'All',
    'A to B years',
    'A and over',
    'Child|Living alone|Married couple|Institutional household',
  ),
  nl: wording(
    "Regio's|Perioden|Geslacht|Leeftijd|Positie in het huishouden|Aantal",
    'Mannen|Vrouwen',
    'Totaal',
    'A tot N jaar',
    'A jaar of ouder',
    'Thuiswonend kind|Alleenstaand|Partner in gehuwd paar|Institutioneel huishouden',
  ),
  de: wording(
    'Bundesland|Jahr|Geschlecht|Altersgruppen|Lebensform|Anzahl',
    'männlich|weiblich',
    'Insgesamt',
    'A bis unter N Jahre',
    'A Jahre und mehr',
    'Ledige Kinder|Alleinlebende|Ehepartner|In Gemeinschaftsunterkünften',
  ),
  fr: wording(
    'Département|Année|Sexe|Âge|Mode de cohabitation|Effectif',
    'Hommes|Femmes',
    'Ensemble',
    'De A à B ans',
    'A ans ou plus',
    "Enfants d'un couple|Personnes vivant seules|Mariés|Hors ménage",
  ),
  es: wording(
    'Provincias|Periodo|Sexo|Edad|Posición en el hogar|Valor',
    'Hombres|Mujeres',
    'Total',
    'De A a B años',
    'A y más años',
    'Hijos|Vive solo|Cónyuge|Establecimientos colectivos',
  ),
  da: wording(
    'Område|Tid|Køn|Alder|Husstandsstilling|Indhold',
    'Mænd|Kvinder',
    'I alt',
    'A-B år',
    'A år og derover',
    'Hjemmeboende børn|Enlige|Ægtepar|Fælleshusholdning',
  ),
  no: wording(
    'Fylke|År|Kjønn|Alder|Samlivsform|Verdi',
    'Menn|Kvinner',
    'I alt',
    'A-B år',
    'A år eller eldre',
    'Barn|Aleneboende|Ektepar|Institusjon',
  ),
  sv: wording(
    'Län|År|Kön|Ålder|Hushållsställning|Antal',
    'män|kvinnor',
    'totalt',
    'A–B år',
    'A+ år',
    'barn|ensamboende|gifta|institution',
  ),
  fi: wording(
    'Alue|Vuosi|Sukupuoli|Ikä|Perheasema|Arvo',
    'Miehet|Naiset',
    'Yhteensä',
    'A - B',
    'A -',
    'Lapsi|Yksin asuva|Aviopuoliso|Laitosväestö',
  ),
};

export interface Variable {
  axis: Axis;
  name: string;
  labels: string[];
  /** The places along the table's axis that each label adds up. */
  members: number[][];
}

export interface Labelled {
  variables: Variable[];
  valueName: string;
  /** By the place of a label in each of `variables`. */
  count(labels: Map<Variable, number>): number;
}

export function labelled(table: Table, words: Wording, order: Axis[], totals: Axis[]): Labelled {
  const labels: Record<Axis, string[]> = {
    region: table.regions,
    year: table.years.map(String),
    sex: words.sexes,
    age: table.ages.map((lower, at) =>
      at + 1 < table.ages.length ? words.group(lower, table.ages[at + 1] ?? 0) : words.open(lower),
    ),
    position: table.positions.map((id) => words.positions[POSITIONS.indexOf(id)] ?? id),
  };
  const axes = Object.keys(labels) as Axis[];
  const sizes = [
    table.regions.length,
    table.years.length,
    SEXES.length,
    table.ages.length,
    table.positions.length,
  ];
  const variables = order
    .filter((axis) => labels[axis][0] !== '' && labels[axis][0] !== 'ALL')
    .map((axis) => {
      const members = labels[axis].map((_, at) => [at]);
      const total = totals.includes(axis);
      return {
        axis,
        name: words.names[axes.indexOf(axis)] ?? '',
        labels: total ? [words.total, ...labels[axis]] : labels[axis],
        members: total ? [members.flat(), ...members] : members,
      };
    });
  const count = (chosen: Map<Variable, number>) => {
    const cells = axes.reduce(
      (found, axis, at) => {
        const variable = variables.find((candidate) => candidate.axis === axis);
        const members = variable?.members[chosen.get(variable) ?? 0] ?? [0];
        return found.flatMap((cell) => members.map((member) => cell * (sizes[at] ?? 1) + member));
      },
      [0],
    );
    return cells.reduce((all, cell) => all + (table.counts[cell] ?? 0), 0);
  };
  return { variables, valueName: words.names[5], count };
}

type Choice = [Variable, number][];

const combinations = (variables: Variable[]): Choice[] =>
  variables.reduce<Choice[]>(
    (found, variable) =>
      found.flatMap((choice) => variable.labels.map((_, at): Choice => [...choice, [variable, at]])),
    [[]],
  );

export type Cells = (string | number)[][];

/** The last `across` variables go over the columns. With `sparse`, a label is written only where it changes. */
export function toCells({ variables, valueName, count }: Labelled, across: number, sparse: boolean): Cells {
  const [side, top] = [
    variables.slice(0, variables.length - across),
    variables.slice(variables.length - across),
  ];
  const columns = combinations(top);
  const label = (choice: Choice, level: number) => {
    const [variable, at = 0] = choice[level] ?? [];
    return sparse && choice.slice(level + 1).some(([, inner]) => inner > 0)
      ? ''
      : (variable?.labels[at] ?? '');
  };
  const header = top.map((_, level) => [
    ...side.map(({ name }) => (level === across - 1 ? name : '')),
    ...columns.map((column) => label(column, level)),
  ]);
  return [
    ...(across > 0 ? header : [[...side.map(({ name }) => name), valueName]]),
    ...combinations(side).map((row) => [
      ...side.map((_, level) => label(row, level)),
      ...columns.map((column) => count(new Map([...row, ...column]))),
    ]),
  ];
}

export const toDelimited = (cells: Cells, delimiter = ',', newline = '\n', quotes = false): string =>
  Papa.unparse(cells, { delimiter, newline, quotes });

export async function toWorkbook(sheets: Record<string, (string | number | Date)[][]>): Promise<Uint8Array> {
  const cell = (value: string | number | Date) =>
    value === '' ? null : value instanceof Date ? { value, format: 'd-mmm' } : { value };
  return writeWorkbook(
    Object.entries(sheets).map(([sheet, rows]) => ({ sheet, data: rows.map((row) => row.map(cell)) })),
  ).toBuffer();
}

const allCounts = ({ variables, count }: Labelled) =>
  combinations(variables).map((choice) => count(new Map(choice)));

export function toJsonStat(data: Labelled, version: 1 | 2): string {
  const structure = {
    id: data.variables.map((_, at) => `D${at}`),
    size: data.variables.map(({ labels }) => labels.length),
  };
  const dimension = Object.fromEntries(
    data.variables.map(({ name, labels }, at) => {
      const index = Object.fromEntries(labels.map((_, place) => [`c${place}x`, place]));
      return [
        `D${at}`,
        {
          label: name,
          category: { index, label: Object.fromEntries(labels.map((text, place) => [`c${place}x`, text])) },
        },
      ];
    }),
  );
  const value = allCounts(data);
  return JSON.stringify(
    version === 2
      ? { version: '2.0', class: 'dataset', ...structure, dimension, value }
      : { dataset: { dimension: { ...structure, ...dimension }, value: { ...value } } },
  );
}

export function toPcAxis(data: Labelled): string {
  const quoted = (texts: string[]) => texts.map((text) => `"${text}"`).join(',\n');
  const names = data.variables.map(({ name }) => name);
  const values = data.variables.map(({ name, labels }) => `VALUES("${name}")=${quoted(labels)};`);
  const head = [
    'CHARSET="ANSI";',
    'TITLE="Synthetic; for "\n"tests";',
    `STUB=${quoted(names.slice(0, -1))};`,
    `HEADING=${quoted(names.slice(-1))};`,
  ];
  return [...head, ...values, 'DATA=', `${allCounts(data).join(' ')};`].join('\n');
}

/** Codes that statistical offices export in place of labels, and what they mean. Keys are in upper case. */
const codes = (entries: Record<string, string>) => new Map(Object.entries(entries));

const numbered = (count: number, entry: (n: number) => [string, string]) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => entry(n)));

/** SDMX's code for a total. As an alias it marks the label that any format declares to be the total. */
export const DECLARED_TOTAL = '_T';

/** SDMX and Eurostat, StatLine, StatFin and StatBank. */
export const TOTAL_CODES = new Set(['T', '_T', 'TOTAL', 'T001038', 'T001019', 'SSS', 'IALT', 'TOT']);

export const SEX_LETTERS = codes({
  M: 'male',
  H: 'male',
  F: 'female',
  V: 'female',
  W: 'female',
  K: 'female',
  N: 'female',
});

/** ISO 5218, and StatLine. */
export const SEX_NUMBERS = codes({ 0: 'total', 1: 'male', 2: 'female', 3000: 'male', 4000: 'female' });

/** StatLine. */
export const AGE_CODES = codes({
  10000: 'total',
  10010: '0',
  ...numbered(99, (n) => [`${10100 + 100 * n}`, `${n + 1}`]),
  ...numbered(19, (n) => [`${70100 + 100 * n}`, `${5 * n}-${5 * n + 4}`]),
  22000: '95+',
});

/** Household status in the European censuses. Registered partners count as married. */
export const HOUSEHOLD_CODES = codes({
  PRV: 'subtotal',
  FAM: 'subtotal',
  NFAM: 'subtotal',
  CPL: 'COUPLE',
  CH_PAR: 'CHLD',
  CH_CPL: 'CHLD',
  CH_PAR1: 'CHLD',
  P1: 'SIN0',
  MARO: 'MAR',
  MARS: 'MAR',
  REP: 'MAR',
  REPO: 'MAR',
  REPS: 'MAR',
  CSU: 'COH',
  PAR1: 'SIN+',
  MULTI: 'OTHR',
  MULTI_R: 'OTHR',
  MULTI_NR: 'OTHR',
  PRV_UNK: 'OTHR',
  NPRV: 'INST',
  NPRV_UNK: 'INST',
  IST: 'INST',
  HMLS: 'INST',
});

/** Legal marital status in the European censuses, and at Statistics Sweden. */
export const MARITAL_CODES = codes({
  SIN: 'never_married',
  OG: 'never_married',
  MAR: 'married',
  MARO: 'married',
  MARS: 'married',
  REP: 'married',
  REPO: 'married',
  REPS: 'married',
  G: 'married',
  DIV: 'divorced',
  DISREP: 'divorced',
  SK: 'divorced',
  WID: 'widowed',
  DTHREP: 'widowed',
  ÄNKL: 'widowed',
});

/** StatLine. */
export const REGION_CODES = codes({
  NL01: 'Nederland',
  PV20: 'Groningen',
  PV21: 'Fryslân',
  PV22: 'Drenthe',
  PV23: 'Overijssel',
  PV24: 'Flevoland',
  PV25: 'Gelderland',
  PV26: 'Utrecht',
  PV27: 'Noord-Holland',
  PV28: 'Zuid-Holland',
  PV29: 'Zeeland',
  PV30: 'Noord-Brabant',
  PV31: 'Limburg',
});

/** Eurostat's groups of countries. */
export const COUNTRY_GROUP = /^(EU\d*(_\w+)?|EA\d*|EEA\d*(_\w+)?|EFTA|DE_TOT)$/;

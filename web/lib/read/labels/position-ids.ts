const HOUSEHOLD = [
  'CHLD',
  'SIN0',
  'COH0',
  'COH+',
  'MAR0',
  'MAR+',
  'COH',
  'MAR',
  'SIN+',
  'OTHR',
  'INST',
  'COUPLE',
];
export const HEADSHIP = ['HEAD', 'NONHEAD', ...[1, 2, 3, 4, 5, 6, 7, 8, 9].map((size) => `HEAD${size}`)];
const MARITAL = ['never_married', 'married', 'divorced', 'widowed'];

/** The positions that the rest of Hearthcast knows, in its order. */
export const POSITION_IDS: readonly string[] = [...HOUSEHOLD, ...HEADSHIP, ...MARITAL, 'ALL'];

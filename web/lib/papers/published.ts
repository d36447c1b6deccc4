/** Figures that the Dutch papers print. */

import type { Level } from '../scenario/schema.ts';

export interface PublishedForecast {
  caption: string;
  level: Level;
  /** By series: [year, mean, CV in per cent, lower bound, upper bound], in thousands. */
  series: Record<string, [number, number, number, number, number][]>;
}

export interface PublishedFit {
  caption: string;
  /** The share model that the table is about, where that is not the preset's. */
  model?: 'lee-carter';
  /** By `<group> <parameter>`, then by fraction. */
  values: Record<string, Record<string, number>>;
}

export const PUBLISHED_FORECASTS = new Map<string, PublishedForecast>([
  [
    'keilman-van-duin-2014',
    {
      caption: 'Table 3: private households, with 67% intervals',
      level: 67,
      series: {
        households: [
          [2020, 7669, 4.1, 7376, 7975],
          [2030, 7966, 5.1, 7571, 8365],
          [2040, 8022, 6.6, 7511, 8533],
        ],
        'persons.SIN0.male': [
          [2020, 1451, 9.6, 1307, 1591],
          [2030, 1500, 12.1, 1317, 1674],
          [2040, 1511, 10.8, 1346, 1669],
        ],
        'persons.SIN0.female': [
          [2020, 1592, 9.0, 1454, 1735],
          [2030, 1743, 11.4, 1547, 1933],
          [2040, 1825, 9.6, 1652, 2000],
        ],
        'households.married': [
          [2020, 3094, 8.3, 2858, 3342],
          [2030, 3193, 9.9, 2902, 3485],
          [2040, 3160, 9.9, 2865, 3460],
        ],
        'households.cohabiting': [
          [2020, 957, 10.5, 866, 1049],
          [2030, 930, 10.3, 843, 1017],
          [2040, 903, 11.1, 808, 994],
        ],
        'persons.SIN+.male': [
          [2020, 116, 74.4, 53, 180],
          [2030, 140, 91.5, 48, 238],
          [2040, 160, 97.9, 44, 286],
        ],
        'persons.SIN+.female': [
          [2020, 271, 53.1, 145, 388],
          [2030, 275, 63.1, 122, 419],
          [2040, 280, 70.6, 106, 448],
        ],
      },
    },
  ],
  [
    'keilman-slides',
    {
      caption: 'Persons in an institution in the Netherlands, with 80% intervals',
      level: 80,
      series: {
        'persons.INST': [
          [2021, 224.9, 21.3, 165.8, 287.2],
          [2031, 260.8, 32.4, 165.8, 376.2],
          [2041, 326.8, 42.0, 180.8, 492.8],
        ],
      },
    },
  ],
]);

const byFraction = (first: number, ...values: number[]) =>
  Object.fromEntries(values.map((value, index) => [first + index, value]));

export const PUBLISHED_FITS = new Map<string, PublishedFit[]>([
  [
    'keilman-van-duin-2014',
    [
      {
        caption:
          'Table 2: standard deviations. The paper divides by n and we by n − 1, which makes our innovations 3.8% larger',
        values: {
          'product innovation_sd': byFraction(
            1,
            1.18e-6,
            0.182,
            0.1663,
            0.1065,
            0.3248,
            0.2252,
            0.2796,
            0.2936,
          ),
          'ratio innovation_sd': byFraction(1, 0.0059, 0.0688, 0.279, 0.0759, 0.3623, 0.0068, 0.2555, 0.0857),
          'product fit_sd': byFraction(1, 0.1486, 0.0693, 0.6282, 0.0309, 4.2808, 1.8937, 0.1281, 0.1401),
          'ratio fit_sd': byFraction(1, 0.0127, 0.0526, 0.0309, 0.0201, 0.0758, 0.0577, 0.0276, 0.0198),
        },
      },
    ],
  ],
  [
    'keilman-2016',
    [
      {
        caption: 'Table 2: the Brass model',
        values: {
          'both a': byFraction(2, -0.0060828, -0.034871, -0.0045308, 0.0483856, 0.014209),
          'both b': byFraction(2, -0.0049615, 0.0091232, 0.0097361, -0.0097381, 0.0089384),
          'both r_squared': byFraction(2, 0.03, 0.024, 0.021, 0.081, 0.016),
        },
      },
      {
        caption: 'Table 1: the drift of the Lee-Carter index',
        model: 'lee-carter',
        values: {
          'male drift': byFraction(2, -0.1354, -0.4671, 0.2596, 0.4831, 0.0735),
          'female drift': byFraction(2, -0.0755, -0.2547, 0.0468, 0.588, 0.0367),
        },
      },
    ],
  ],
  [
    'keilman-slides',
    [
      {
        caption: 'The Brass model: three countries pooled in the slides, the Netherlands alone here',
        values: {
          'both a': { 2: -0.0005697, 3: -0.0432034, 5: 0.0652686, 6: 0.0313597 },
          'both b': { 2: -0.0076073, 3: 0.0083405, 5: -0.0109857, 6: 0.0121778 },
          'male a': { 4: 0.0385686 },
          'male b': { 4: -0.0033708 },
          'female a': { 4: 0.0211024 },
          'female b': { 4: 0.0040122 },
        },
      },
    ],
  ],
]);

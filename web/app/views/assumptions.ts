/** A scenario in words, for the report and for telling two forecasts apart. */

import type { FractionOptions } from '../../../wasm/types.ts';
import { OLDEST_AGE } from '../../lib/data/positions.ts';
import { formatNumber, formatSigned } from '../../lib/results/format.ts';
import { DEFAULT_FRACTION } from '../../lib/scenario/edit.ts';
import { optionApplies } from '../../lib/scenario/fraction-uses.ts';
import { formatTotals } from '../../lib/scenario/multistate.ts';
import type { Multistate, Population, Scenario } from '../../lib/scenario/schema.ts';
import { formatTree } from '../../lib/scenario/trees.ts';
import { ERROR_NAMES, MODEL_NAMES, nameOf, POPULATION_NAMES } from './words.ts';

const FRACTION_SETTINGS: Record<keyof FractionOptions, string> = {
  trendYears: 'Years of trend',
  sexesApart: 'Sexes fitted apart',
  index: 'Time index',
  fittedJumpOff: 'Start from fitted values',
  smoothing: 'Smoothing of b(x)',
  agePattern: 'b(x)',
  bootstrap: 'Error in b(x)',
  ratioDrift: 'Drift of the ratio',
  ageCorrelation: 'Age correlation',
  sexCorrelation: 'Sex correlation',
  innovationSd: 'Innovation SD',
  driftSd: 'Drift SD',
};

const shown = (value: unknown) =>
  typeof value === 'number'
    ? formatNumber(value)
    : typeof value === 'boolean'
      ? value
        ? 'yes'
        : 'no'
      : String(value);

function fractionSettings(scenario: Scenario): [string, string][] {
  const { fractions, tree } = scenario;
  const keys = Object.keys(FRACTION_SETTINGS) as (keyof FractionOptions)[];
  return keys
    .filter((key) => optionApplies(scenario, key))
    .map((key) => {
      const values = fractions.map((options) => shown(options[key]));
      const where = (value: string) =>
        tree.splits.filter((_, index) => values[index] === value).map(({ id }) => id);
      const set = [...new Set(values)].filter((value) => value !== shown(DEFAULT_FRACTION[key]));
      return [
        FRACTION_SETTINGS[key],
        set
          .map((value) =>
            where(value).length === values.length ? value : `${value} (fractions ${where(value).join(', ')})`,
          )
          .join('; '),
      ];
    });
}

function populationSettings(population: Population): [string, string][] {
  const { id, rates, table, calibration, shifts, uncertainty } = population;
  const shift = (value: number, unit: string) =>
    value === 0 ? '' : `${formatSigned(value, formatNumber)} ${unit}, reached in ${shifts.years} years`;
  const scaled = Object.entries(uncertainty).filter(([, factor]) => factor !== 1);
  return [
    ['Population', [POPULATION_NAMES[id], rates?.id, nameOf(table)].filter(Boolean).join(', ')],
    [
      'Errors of the population',
      rates ? (calibration === 'un' ? 'as wide as the UN’s' : 'as for Denmark in Keilman’s slides') : '',
    ],
    ['Total fertility', shift(shifts.totalFertility, 'children')],
    ['Life expectancy', shift(shifts.lifeExpectancy, 'years')],
    ['Net migration', shift(shifts.netMigration, 'a year')],
    ['Uncertainty scaled', scaled.map(([source, factor]) => `${source} × ${factor}`).join(', ')],
  ];
}

function multistateSettings(options: Multistate | null): [string, string][] {
  if (!options) return [];
  const {
    rates,
    probabilities,
    estimationYears,
    turnover,
    step,
    trendYears,
    balanceUnions,
    fixedCapacity,
    totals,
  } = options;
  return [
    [
      'Transition rates',
      rates.length > 0
        ? `${rates.length} given ${probabilities ? 'probabilities' : 'rates'}`
        : `estimated on ${estimationYears} years, turnover ${turnover}`,
    ],
    [
      'Multistate steps',
      `${step} year${step > 1 ? 's' : ''}${trendYears > 0 ? `, with ${trendYears} years of trend` : ''}`,
    ],
    [
      'Consistency',
      [balanceUnions && 'unions', fixedCapacity && 'fixed capacity', formatTotals(totals)]
        .filter(Boolean)
        .join(', ') || 'none',
    ],
  ];
}

/** Settings that do not apply, or that are left to be estimated, are left out. */
export function assumptionsOf(scenario: Scenario): Map<string, string> {
  const { fit, model, errors, households, positions } = scenario;
  const places = {
    shares: 'follow the shares',
    constant: 'constant',
    given: households.capacity.map(({ year, places }) => `${year}: ${places}`).join(', '),
  };
  const all: [string, string | undefined][] = [
    ['Data', [nameOf(scenario.data), scenario.region].filter(Boolean).join(', ')],
    ['Fitting years', `${fit.from}–${fit.to}`],
    ['Breaks', fit.breaks.join(', ') || 'none'],
    ['Last year', `${scenario.to}`],
    [
      'Ages',
      `${scenario.ageWidth === 1 ? 'as in the table' : `groups of ${scenario.ageWidth} years`}, modelled from ${fit.minAge}`,
    ],
    ['Share model', MODEL_NAMES[model.id]],
    ['Point path', nameOf(model.path)],
    ['Pooled with', model.pool.map(({ data, region }) => region || nameOf(data)).join(', ')],
    ['Errors of the shares', ERROR_NAMES[errors.id] + (errors.studentT ? ', Student’s t' : '')],
    [
      'Errors borrowed from',
      [nameOf(errors.donor?.data ?? null), errors.donor?.region].filter(Boolean).join(', '),
    ],
    [
      'Old forecast',
      errors.pastJumpOff === null
        ? ''
        : `${nameOf(errors.pastForecast) ?? 'the share model'}, from ${errors.pastJumpOff}`,
    ],
    ...fractionSettings(scenario),
    ...multistateSettings(model.multistate),
    ...populationSettings(scenario.population),
    [
      'Households per person',
      positions.map(({ id, householdsPerPerson }) => `${id} ${formatNumber(householdsPerPerson)}`).join(', '),
    ],
    [
      'Age limits',
      positions
        .filter(({ minAge, maxAge }) => minAge > 0 || maxAge < OLDEST_AGE)
        .map(({ id, minAge, maxAge }) => `${id} ${minAge}${maxAge < OLDEST_AGE ? `–${maxAge}` : '+'}`)
        .join(', '),
    ],
    ['Tree of fractions', formatTree(scenario.tree.splits)],
    ['Couples', households.couples === 'half' ? 'half the partners' : 'harmonic mean of men and women'],
    ['Sexes balanced in couples', households.coherent ? 'yes' : 'no'],
    ['Places in institutions', places[households.institutions]],
    ['Paths and seed', `${scenario.paths} paths, seed ${scenario.seed}`],
  ];
  return new Map(all.filter((entry): entry is [string, string] => Boolean(entry[1])));
}

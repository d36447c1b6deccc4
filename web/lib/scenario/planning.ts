/** What a view holds of a planner's work. None of it changes the forecast of households. */
import * as v from 'valibot';
import { numberBetween, wholeBetween } from '../validate.ts';
import { DataSourceSchema, LONGEST_HORIZON, LONGEST_NAME } from './schema.ts';

const name = v.pipe(v.string(), v.maxLength(LONGEST_NAME));
const count = (what: string) => numberBetween(what, 0, 1e10);

/** Numbers that hold for one place, and so do not follow the user to another. */
const PlaceSchema = v.object({
  place: name,
  /** A year. */
  demolitions: count('The number of demolitions'),
  /** Households that lack a home of their own at the jump-off. */
  backlog: count('The backlog'),
  /** Completions a year. */
  supply: v.nullable(count('The planned supply')),
  /** Households of 1 to 5 or more persons, as counted in one year. */
  sizes: v.nullable(
    v.object({
      year: wholeBetween('The year of the sizes', 1500, 2600),
      households: v.pipe(v.array(count('A number of households')), v.length(5)),
    }),
  ),
});

export const HomesSchema = v.object({
  secondHomes: numberBetween('The share of second homes', 0, 0.45),
  backlogYears: wholeBetween('The time to clear the backlog', 1, LONGEST_HORIZON),
  /** For each size of household, the per cent in 1 to 4 or more bedrooms. */
  bedrooms: v.pipe(v.array(v.pipe(v.array(count('A share of bedrooms')), v.length(4))), v.length(5)),
  places: v.array(PlaceSchema),
});

export const TogetherSchema = v.object({
  /** Regions whose sum is shown beside the total. */
  group: v.array(name),
  /** The pack or table whose forecast the regions add up to. */
  within: v.nullable(DataSourceSchema),
});

import * as v from 'valibot';

const text = (fallback: string) => v.optional(v.pipe(v.string(), v.maxLength(300)), fallback);

/** What the page shows of a scenario. Nothing here changes a number, so a key that is missing takes its default. */
export const ViewSchema = v.object({
  tab: text('forecast'),
  /** The series in the large chart; empty for the headline series. */
  series: text(''),
  /** The fraction in the model fit; empty for the first that is modelled. */
  fraction: text(''),
  /** The back-test's year to forecast from; 0 for the first that it scores. */
  origin: v.optional(v.number(), 0),
  yearsAhead: v.optional(v.number(), 10),
  testPopulation: v.optional(v.picklist(['observed', 'trend']), 'observed'),
});

export type View = v.InferOutput<typeof ViewSchema>;

export const DEFAULT_VIEW: View = v.parse(ViewSchema, {});

import * as v from 'valibot';

const text = (fallback: string) => v.optional(v.pipe(v.string(), v.maxLength(300)), fallback);

/** What the page shows of a scenario. Nothing here changes a number, so a key that is missing takes its default. */
export const ViewSchema = v.object({
  tab: text('forecast'),
  /** The series in the large chart; empty for the headline series. */
  series: text(''),
  /** The fraction in the model fit; empty for the first that is modelled. */
  fraction: text(''),
});

export type View = v.InferOutput<typeof ViewSchema>;

export const DEFAULT_VIEW: View = v.parse(ViewSchema, {});

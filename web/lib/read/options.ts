import * as v from 'valibot';

const ReadOptionsSchema = v.strictObject({ encoding: v.optional(v.string()) });
export type ReadOptions = v.InferOutput<typeof ReadOptionsSchema>;

import * as v from 'valibot';
import { Refusal } from './refusal.ts';

/** Checks a value from outside against its schema. `what` opens the message, which names the field. */
export function validate<Schema extends v.GenericSchema>(
  schema: Schema,
  value: unknown,
  what: string,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const path = v.getDotPath(issue);
  throw new Refusal(
    `${what} is not valid${path ? ` at "${path}"` : ''}. ${issue.message.slice(0, 300).replace(/\.?$/, '.')}`,
  );
}

export function numberBetween(name: string, low: number, high: number) {
  const message = (issue: v.BaseIssue<unknown>) =>
    `${name} is ${issue.received}, but must be between ${low} and ${high}.`;
  return v.pipe(v.number(message), v.minValue(low, message), v.maxValue(high, message));
}

export function wholeBetween(name: string, low: number, high: number) {
  return v.pipe(numberBetween(name, low, high), v.integer(`${name} must be a whole number.`));
}

/** Checks the arguments of the library's functions, for callers whom no compiler protects. */
import { Refusal } from './refusal.ts';

export type Argument = readonly [wanted: string, fits: (value: unknown) => boolean];

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Only its shape: what it holds is validated where it is used. */
export const objectWith = (wanted: string, ...keys: string[]): Argument => [
  wanted,
  (value) =>
    isObject(value) && !(value instanceof Promise) && keys.every((key) => Reflect.get(value, key) != null),
];
export const listOf = (wanted: string, [, fits]: Argument): Argument => [
  wanted,
  (value) => Array.isArray(value) && value.every(fits),
];
export const oneOf = (ids: readonly string[]): Argument => [
  `one of ${ids.join(', ')}`,
  (value) => ids.some((id) => id === value),
];
export const optional = ([wanted, fits]: Argument): Argument => [
  wanted,
  (value) => value === undefined || fits(value),
];
export const TEXT: Argument = ['a text', (value) => typeof value === 'string'];
export const NUMBER: Argument = ['a number', Number.isFinite];

function describe(value: unknown): string {
  if (value === undefined) return 'missing';
  if (value instanceof Promise) return 'a promise, which needs an await';
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 60));
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'a list of something else';
  return isObject(value)
    ? `an object with the keys ${Object.keys(value).slice(0, 6).join(', ') || '(none)'}`
    : String(value);
}

/** An asynchronous function rejects, and any other throws. */
export function checked<Call extends (...given: never[]) => unknown>(
  call: Call,
  ...wanted: Argument[]
): Call {
  const guarded = (...given: never[]) => {
    const wrong = wanted.findIndex(([, fits], index) => !fits(given[index]));
    if (wrong < 0) return call(...given);
    const refusal = new Refusal(
      `Argument ${wrong + 1} of ${call.name.replace(/\$\d+$/, '')} must be ${wanted[wrong]?.[0]}, but is ${describe(given[wrong])}.`,
    );
    if (call.constructor.name === 'AsyncFunction') return Promise.reject(refusal);
    throw refusal;
  };
  return guarded as Call;
}

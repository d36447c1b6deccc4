// All that a release offered is still offered. The surveys are never changed; tests/package checks the headers.
import { expect, test } from 'vitest';
import { ROOT } from '../support/runtime.ts';
import released from './format-1.json' with { type: 'json' };
import { headerOf, surveyFlags, surveyLibrary } from './survey.mjs';

const missing = (then, now = []) => then.filter((name) => !now.includes(name));

test('exports, the core, and the keys of scenarios, views and results', async () => {
  const today = await surveyLibrary(ROOT);
  for (const [part, names] of Object.entries(released.library))
    expect(missing(names, today[part]), part).toEqual([]);
});

test('commands and their flags', () => {
  const today = surveyFlags(ROOT);
  for (const [command, flags] of Object.entries(released.flags))
    expect(missing(flags.split(' ').filter(Boolean), today[command]?.split(' ')), command).toEqual([]);
});

test.each(Object.entries(released.columns))(
  'the columns of %s come first, in their order',
  (line, columns) => {
    expect(`${headerOf(ROOT, line)},`.slice(0, columns.length + 1)).toBe(`${columns},`);
  },
);

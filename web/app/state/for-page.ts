import { withoutOptions } from '../../lib/read/wording.ts';

/** A message of the library, without what is meant for the command line. */
export const forPage = (message: string): string =>
  withoutOptions(message)
    .replace(/ (For real data, run|Run) "npx hearthcast [^.]*\./g, '')
    .replace(/pack "(?:un|world):(\w+)"/g, (_, code: string) => `pack for the country ${code.toUpperCase()}`);

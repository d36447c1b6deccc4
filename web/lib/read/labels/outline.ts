import { anyOf, words } from './text.ts';

const OF_WHICH = new RegExp(`^${anyOf('ofWhich')}\\b`);

// Before an article, the French word means “whose”.
const OF_WHICH_INSIDE = new RegExp(` (?!incl|dar\\b|dont (l|la|le|les|un|une)\\b)${anyOf('ofWhich')} .`);

/** “Of which: separated”, “darunter Ausländer”. */
export const isOfWhich = (label: string): boolean => OF_WHICH.test(words(label));

/** The depth that a label shows by its own text: `..Urban`, `- Rural`, `>> District`, “of which”. */
export const markedDepth = (label: string): number =>
  (/^[-–.·•>* ]{1,20}(?=\p{L}|\d+ \p{L})/u.exec(label)?.[0].length ?? 0) +
  (isOfWhich(label) || OF_WHICH_INSIDE.test(words(label)) ? 0.5 : 0);

/** For each entry of a list, the nearest one above it that is less deep, or -1. */
export function outline(depths: number[]): number[] {
  const open: number[] = [];
  return depths.map((depth, at) => {
    while (open.length > 0 && (depths[open.at(-1) ?? 0] ?? 0) >= depth) open.pop();
    const parent = open.at(-1) ?? -1;
    open.push(at);
    return parent;
  });
}

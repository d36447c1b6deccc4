/** Scenarios side by side mostly hold the same tables. A stored document has each table once. */
import { hashOf } from '../hash.ts';

/** That of a pooled table in a named scenario, with room to spare. */
const DEEPEST_TABLE = 12;

/** Whatever the order of its keys, which an editor of project files may change. */
function nameOf(source: unknown): string {
  const { name, table } = Object(source);
  const parts = Object.entries(Object(table)).sort(([one], [other]) => (one < other ? -1 : 1));
  return hashOf(JSON.stringify([name, parts]), 16);
}

/** A later copy of a table becomes `{ kind: 'repeat', of }`, where `of` is its hash. */
export function stringifyOnce(document: unknown): string {
  const seen = new Set<string>();
  return JSON.stringify(document, (_, value) => {
    if (value?.kind !== 'table') return value;
    const text = JSON.stringify(value);
    if (seen.has(text)) return { kind: 'repeat', of: nameOf(value) };
    seen.add(text);
    return value;
  });
}

/** Throws a SyntaxError where the text is no JSON. A repeat of nothing is left for the validation to name. */
export function parseWithRepeats(text: string): unknown {
  const parsed: unknown = JSON.parse(text);
  const tables: unknown[] = [];
  const repeats: { holder: object; key: string; of: unknown }[] = [];
  const search = (holder: unknown, depth: number) => {
    if (typeof holder !== 'object' || holder === null || depth > DEEPEST_TABLE) return;
    for (const [key, value] of Object.entries(holder)) {
      if (value?.kind === 'table') tables.push(value);
      else if (value?.kind === 'repeat') repeats.push({ holder, key, of: value.of });
      else search(value, depth + 1);
    }
  };
  search(parsed, 0);
  const named = new Map<unknown, unknown>(repeats.length > 0 ? tables.map((one) => [nameOf(one), one]) : []);
  for (const { holder, key, of } of repeats) if (named.has(of)) Reflect.set(holder, key, named.get(of));
  return parsed;
}

import { isRefusal, Refusal } from '../refusal.ts';
import { type Cube, inUse, stack } from './cube.ts';
import type { OpenedFile, Sheet } from './formats/open.ts';
import { hasWord, nameKey } from './labels/text.ts';
import { topicOf } from './labels/topics.ts';
import type { Subject } from './meaning/subject.ts';
import { assignRoles } from './meaning/variables.ts';
import type { ReadOptions, Role } from './options.ts';
import { quoteAll } from './wording.ts';

/** What is read as one table: a sheet, or several that each hold one sex, age or position. */
export interface Part {
  name: string;
  files: OpenedFile[];
  sheets: Sheet[];
  /** With roles. Undefined where `problem` says why there is none. */
  cube?: Cube | undefined;
  subject?: Subject | undefined;
  problem?: string;
}

/** A refusal as its message. Any other error is a fault of the program, and passes through. */
export function attempt<T>(work: () => T): { value?: T; problem?: string } {
  try {
    return { value: work() };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return { problem: error.message };
  }
}

/** By name, or by number. The name of a sheet stands for all the tables on it. */
export function sheetsNamed({ sheets }: OpenedFile, wanted: string): Sheet[] {
  const named = sheets.filter(({ name, within }) =>
    [name, within].some((text) => text && nameKey(text) === nameKey(wanted)),
  );
  if (named.length > 0 || !/^\d+$/.test(wanted)) return named;
  const own = [...new Set(sheets.map(({ name, within }) => within || name))][Number(wanted) - 1];
  return sheets.filter(({ name, within }) => own && (within || name) === own);
}

export function chosenSheets(file: OpenedFile, { sheets = [] }: ReadOptions): Sheet[] {
  if (sheets.length === 0 || file.sheets.every(({ name }) => name === '')) return file.sheets;
  return sheets.flatMap((wanted) => {
    const found = sheetsNamed(file, wanted);
    if (found.length === 0)
      throw new Refusal(
        `${file.name} has no sheet ${quoteAll([wanted])}. It has ${quoteAll(
          file.sheets.map(({ name }) => name),
          20,
        )}.`,
      );
    return found;
  });
}

/** Equal for tables that are laid out alike. */
export const shapeOf = (cube: Cube): string =>
  inUse(cube)
    .map(({ role, name }) => `${role} ${name}`)
    .join('\n');

/** The one sex, age or position that a table is confined to. */
const confinement = (cube: Cube) =>
  inUse(cube)
    .flatMap(({ role, labels }) =>
      labels.length === 1 && ['sex', 'age', 'position'].includes(role ?? '') ? labels : [],
    )
    .join('\n');

/** Households or headship rates in a column beside the population are a table of their own. */
function besides(part: Part): Part[] {
  const { cube, subject } = part;
  if (
    subject?.holds !== 'persons' ||
    cube?.dimensions.some(({ role, labels }) => role === 'position' && labels.length > 1)
  )
    return [];
  const labels =
    cube?.dimensions.find(({ role, labels }) => role === 'measure' && labels.length > 1)?.labels ?? [];
  for (const holds of ['households', 'rates'] as const) {
    const [label, another] = labels
      .slice(0, 50)
      .filter((text) => topicOf(text).holds === holds && !hasWord('householdType', text));
    if (label && !another)
      return [{ ...part, name: `${part.name}: ${label}`, subject: { ...subject, holds, because: label } }];
  }
  return [];
}

/** A sheet with its roles, and what it is a table of. */
export function partsOfSheet(file: OpenedFile, sheet: Sheet, options: ReadOptions): Part[] {
  const { value, problem } = attempt(() =>
    assignRoles(sheet.cube(options), [sheet.name, file.name.replace(/.*[\\/]/, '')], options),
  );
  const part = {
    name: sheet.name ? `${file.name}, ${sheet.name}` : file.name,
    files: [file],
    sheets: [sheet],
    ...value,
    problem,
  };
  return [part, ...(options.holds ? [] : besides(part))];
}

/** Puts together the sheets that each hold one sex, age or position of the same table. */
export function stackParts(singles: Part[]): Part[] {
  const groups = new Map<string | Part, Part[]>();
  for (const part of singles) {
    const key = part.cube && confinement(part.cube) ? `${part.subject?.holds} ${shapeOf(part.cube)}` : part;
    groups.set(key, [...(groups.get(key) ?? []), part]);
  }
  return [...groups.values()].flatMap((group) => {
    const cubes = group.flatMap(({ name, cube }) => (cube ? [{ name, cube }] : []));
    if (new Set(cubes.map(({ cube }) => confinement(cube))).size < 2) return group;
    const files = [...new Set(group.flatMap((part) => part.files))];
    return [
      {
        name: files.map(({ name }) => name).join(', '),
        files,
        sheets: group.flatMap(({ sheets }) => sheets),
        cube: stack(cubes),
        subject: group[0]?.subject,
      },
    ];
  });
}

export const axisOf = (cube: Cube | undefined, wanted: Role) =>
  cube?.dimensions.find(({ role }) => role === wanted);
export const hasAxis = ({ cube }: Part, role: Role): boolean => (axisOf(cube, role)?.labels.length ?? 0) > 1;

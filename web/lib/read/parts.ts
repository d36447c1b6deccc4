import { isRefusal, Refusal } from '../refusal.ts';
import { type Cube, inUse, stack } from './cube.ts';
import type { OpenedFile, Sheet } from './formats/open.ts';
import { nameKey } from './labels/text.ts';
import { assignRoles } from './meaning/variables.ts';
import type { ReadOptions } from './options.ts';
import { quoteAll } from './wording.ts';

/** What is read as one table: a sheet, or several that each hold one sex, age or position. */
export interface Part {
  name: string;
  files: OpenedFile[];
  sheets: Sheet[];
  /** With roles. Undefined where `problem` says why there is none. */
  cube?: Cube;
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

export function chosenSheets(file: OpenedFile, { sheets = [] }: ReadOptions): Sheet[] {
  if (sheets.length === 0 || file.sheets.every(({ name }) => name === '')) return file.sheets;
  return sheets.map((wanted) => {
    const found =
      file.sheets.find(({ name }) => nameKey(name) === nameKey(wanted)) ??
      (/^\d+$/.test(wanted) ? file.sheets[Number(wanted) - 1] : undefined);
    if (!found)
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

export function findParts(files: OpenedFile[], options: ReadOptions): Part[] {
  const singles = files.flatMap((file) =>
    chosenSheets(file, options).map((sheet): Part => {
      const { value: cube, problem } = attempt(() =>
        assignRoles(sheet.cube(options), [sheet.name, file.name.replace(/.*[\\/]/, '')], options),
      );
      return {
        name: sheet.name ? `${file.name}, ${sheet.name}` : file.name,
        files: [file],
        sheets: [sheet],
        cube,
        problem,
      };
    }),
  );
  const groups = new Map<string | Part, Part[]>();
  for (const part of singles) {
    const key = part.cube && confinement(part.cube) ? shapeOf(part.cube) : part;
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
      },
    ];
  });
}

import { USES, type Use } from '../../lib/read/options.ts';
import type { Review } from '../../lib/read/review.ts';
import type { Source } from '../../lib/read/source.ts';
import { list } from '../../lib/read/wording.ts';
import { type Choices, Select } from '../components/fields.tsx';
import { FileButton } from '../components/file-button.tsx';
import { ABOUT } from './uses.ts';

interface Props {
  /** Undefined before there are files. */
  review?: Review;
  /** Left off the names of its sheets. */
  onlyFile?: string | undefined;
  onChoose?(use: Use, names: string[]): void;
  onFiles(files: File[], use: Use): void;
}

const HOLDS = { persons: 'Persons', households: 'Households', rates: 'Headship rates', ratios: 'Shares' };
const SEVERAL = '\n';

function summary({ table, subject }: Source): string {
  if (!table) return 'Needs a correction.';
  const { years, regions, positions } = table;
  const kind =
    HOLDS[subject?.holds ?? 'persons'] +
    (positions.length > 1
      ? ` by ${subject?.holds === 'households' || subject?.holds === 'rates' ? 'type' : 'position'}`
      : '');
  const span = years.length > 3 ? `${years[0]} to ${years.at(-1)}` : list(years.map(String));
  return `${kind}, ${span}${regions.length > 1 ? `, ${regions.length} regions` : ''}.`;
}

/** What a forecast can be made from, and which sheet or file is which. */
export function UseCards({ review, onlyFile, onChoose, onFiles }: Props) {
  const short = (name: string) =>
    onlyFile && name.startsWith(`${onlyFile}, `) ? name.slice(onlyFile.length + 2) : name;
  return (
    <ol class="use-cards">
      {USES.map((use) => {
        const { title, hint } = ABOUT[use];
        const source = review?.sources[use];
        const names = source?.names ?? [];
        const choices: Choices<string> = [
          ['', 'None'],
          ...(names.length > 1 ? [[SEVERAL, list(names.map(short), 2)] as const] : []),
          ...[...new Set(review?.candidates)].map((name) => [name, short(name)] as const),
        ];
        const isWithin = !source && use === 'projection' && review?.projection;
        return (
          <li key={use} class={source?.problem ? 'faulty' : source ? 'filled' : undefined}>
            <strong>{title}</strong>
            <small>
              {source
                ? summary(source)
                : isWithin
                  ? `The later years of the table, to ${isWithin.years.at(-1)}.`
                  : hint}
            </small>
            <div class="buttons">
              {review && (review.candidates.length > 1 || review.problem || source) && (
                <Select
                  bare
                  label={`Table for ${title.toLowerCase()}`}
                  value={names.length > 1 ? SEVERAL : (names[0] ?? '')}
                  choices={choices}
                  onChange={(name) => name !== SEVERAL && onChoose?.(use, name ? [name] : [])}
                />
              )}
              {!source && (
                <FileButton
                  multiple
                  label={`Add ${title.toLowerCase()}…`}
                  onFiles={(files) => onFiles(files, use)}
                />
              )}
            </div>
          </li>
        );
      })}
    </ol>
  );
}

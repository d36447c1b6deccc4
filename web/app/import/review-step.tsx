import { useEffect, useState } from 'preact/hooks';
import { describePosition } from '../../lib/data/positions.ts';
import type { Table } from '../../lib/data/table.ts';
import { ownDataset } from '../../lib/packs/library.ts';
import type { ReadOptions } from '../../lib/read/index.ts';
import { withWeights } from '../../lib/read/weights.ts';
import { withoutOptions } from '../../lib/read/wording.ts';
import { FileButton } from '../components/file-button.tsx';
import { More } from '../components/more.tsx';
import { useSession } from '../state/session.ts';
import { ColumnCorrections } from './column-corrections.tsx';
import { Corner } from './corner.tsx';
import { FileCorrections, SheetChoice, YearField } from './file-corrections.tsx';
import { MappingButtons } from './mapping-buttons.tsx';
import { Preview } from './preview.tsx';
import { useReview } from './use-review.ts';
import { Weights } from './weights.tsx';

interface Props {
  files: File[];
  options: ReadOptions;
  onOptions(options: ReadOptions): void;
  onAdd(files: File[]): void;
  onStartOver(): void;
  onDone(): void;
}

/** The command's notices name positions by their ids. */
const inPlainWords = (notice: string) =>
  withoutOptions(notice).replace(
    /(?<=” as )[A-Z]{3,}[\d+]?/g,
    (id) => `‘${describePosition(id).label.toLowerCase()}’`,
  );

/** A file's name has at most 255 characters, so this stays within the scenario's 300. */
const nameOfAll = ([first, ...rest]: File[]) =>
  rest.length > 0 ? `${first?.name} and ${rest.length} more` : (first?.name ?? '');

function Problem({ title, message }: { title: string; message: string }) {
  return (
    <div class="banner problem" role="alert">
      <div>
        <strong>{title}</strong>
        <p>{withoutOptions(message)}</p>
      </div>
    </div>
  );
}

export function ReviewStep({ files, options, onOptions, onAdd, onStartOver, onDone }: Props) {
  const session = useSession();
  const { review, crash, busy } = useReview(files, options);
  const [chosenRegion, setRegion] = useState<string>();
  const [forecast, setForecast] = useState<{ running?: boolean; problem?: string }>({});
  useEffect(() => setForecast({}), [review]);
  const name = nameOfAll(files);
  const table = review?.table;
  const region = table?.regions.find((candidate) => candidate === chosenRegion) ?? table?.regions[0] ?? '';
  const change = (fields: ReadOptions) => onOptions({ ...options, ...fields });

  const use = async (accepted: Table) => {
    setForecast({ running: true });
    await session.openDataset(ownDataset(name, accepted), (scenario) =>
      withWeights({ ...scenario, region }, options),
    );
    const problem = session.problem.value;
    if (!problem) return onDone();
    session.undo();
    setForecast({ problem: problem.message });
  };

  if (!review && !crash)
    return (
      <p class="waiting" role="status">
        Reading {name}…
      </p>
    );
  const problem = crash ?? review?.problem;
  const corrections = review && { review, options, onChange: change };
  const lacksYear =
    review &&
    review.columns.length > 0 &&
    (options.year || !review.columns.some(({ role }) => role === 'year'));
  return (
    <div class="review stack" aria-busy={busy}>
      {problem && <Problem title="This table cannot be used yet" message={problem} />}
      {forecast.problem && (
        <Problem title="The table was read, but no forecast can be made from it" message={forecast.problem} />
      )}
      <div class="review-halves">
        {table && <Preview name={name} table={table} region={region} onRegion={setRegion} />}
        {!table && review && review.corner.length > 0 && (
          <section class="stack review-start">
            <h3>The start of the file</h3>
            <Corner rows={review.corner} />
          </section>
        )}
        {corrections && (corrections.review.columns.length > 0 || corrections.review.sheets.length > 0) && (
          <div class="stack">
            <SheetChoice {...corrections} />
            {lacksYear && <YearField {...corrections} />}
            <ColumnCorrections {...corrections} />
          </div>
        )}
      </div>
      {review && review.notices.length > 0 && (
        <section class="stack notice">
          <h3>How it was read</h3>
          <ul class="review-notes">
            {review.notices.map((notice) => (
              <li key={notice}>{inPlainWords(notice)}</li>
            ))}
          </ul>
        </section>
      )}
      {corrections && (
        <div>
          {table && <Weights table={table} options={options} onChange={change} />}
          <More title="Years, units, empty cells and layout">
            <FileCorrections {...corrections} />
          </More>
          <More title="Save or load corrections">
            <MappingButtons options={options} onOptions={onOptions} />
          </More>
        </div>
      )}
      <div class="buttons review-actions">
        <button
          type="button"
          class="primary"
          disabled={!table || busy || forecast.running}
          onClick={() => table && use(table)}
        >
          {forecast.running ? 'Forecasting…' : busy ? 'Reading…' : 'Use this table'}
        </button>
        <FileButton multiple label="Add files…" onFiles={onAdd} />
        <button type="button" class="quiet" onClick={onStartOver}>
          Start over
        </button>
        <small>
          {table
            ? 'The page’s address and any link you share will contain this table.'
            : 'Your current forecast is unchanged.'}
        </small>
      </div>
    </div>
  );
}

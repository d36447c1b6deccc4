import { useEffect, useState } from 'preact/hooks';
import { describePosition } from '../../lib/data/positions.ts';
import type { ReviewedColumn, Role } from '../../lib/read/index.ts';
import { POSITION_IDS } from '../../lib/read/labels/position-ids.ts';
import { type Choices, Select, TextField } from '../components/fields.tsx';
import { More } from '../components/more.tsx';
import { type CorrectionProps, without } from './corrections.ts';

const ROLE_CHOICES: Choices<Role> = [
  ['year', 'Year'],
  ['sex', 'Sex'],
  ['age', 'Age'],
  ['position', 'Household position'],
  ['region', 'Region'],
  ['other', 'Something to add up'],
  ['measure', 'Unit or measure'],
  ['count', 'Counts'],
  ['ignore', 'Not used'],
];

const TOTAL = ['total', 'Total'] as const;
const LEAVE_OUT = ['ignore', 'Leave out'] as const;
const USE_OR_NOT: Choices<string> = [['add', 'Use'], LEAVE_OUT];
const POSITIONS: Choices<string> = POSITION_IDS.map((id) => [id, describePosition(id).label]);
const EXAMPLES: Partial<Record<Role, string>> = {
  year: 'Write a year, or “ignore”.',
  age: 'Write 37, 20-24 or 85+; or “total”, “unknown” or “ignore”.',
  region: 'Write a name, or “ignore”. Regions given the same name are added up.',
};
const LABELS_AT_A_TIME = 30;

/** Undefined where the meaning is typed. */
function meaningChoices(role: Role, text: string, meaning = ''): Choices<string> | undefined {
  if (role === 'sex')
    return [['male', 'Men'], ['female', 'Women'], TOTAL, ['unknown', 'Not stated'], LEAVE_OUT];
  if (role === 'other' || role === 'measure') return USE_OR_NOT;
  if (role !== 'position') return undefined;
  const own: Choices<string> =
    text === '' || POSITION_IDS.includes(text) ? [] : [[text, 'Keep its own name']];
  const type: Choices<string> = /^HEAD(_|\d\+)/.test(meaning)
    ? [[meaning, describePosition(meaning).label]]
    : [];
  return [...type, ...own, ...POSITIONS, TOTAL, ['subtotal', 'Subtotal (left out)'], LEAVE_OUT];
}

/** A label with its meaning, where that is not plain from the label. */
function glossed(role: Role, { text, meaning }: ReviewedColumn['labels'][number]): string {
  const plain =
    !meaning ||
    meaning === 'add' ||
    text.toLowerCase() === meaning.toLowerCase() ||
    meaning.startsWith('HEAD_');
  const words =
    meaning === 'ignore' ? 'left out' : role === 'position' ? describePosition(meaning ?? '').label : meaning;
  return `${text || '(empty)'}${plain ? '' : ` (${words})`}`;
}

function Labels({ column, options, onChange }: Omit<CorrectionProps, 'review'> & { column: ReviewedColumn }) {
  const { name, role, labels } = column;
  const [shown, setShown] = useState(LABELS_AT_A_TIME);
  const given = new Map(
    Object.entries(Object.entries(options.labels ?? {}).find(([key]) => key === name)?.[1] ?? {}),
  );
  const set = (text: string, meaning: string) => {
    // Naming one label to use leaves out the rest, so the present choice is spelled out with it.
    const present =
      role === 'other'
        ? labels.map((label) => [label.text, given.get(label.text) ?? label.meaning ?? 'ignore'])
        : role === 'measure'
          ? []
          : given;
    const own = { ...Object.fromEntries(present), [text]: meaning };
    onChange({ labels: { ...options.labels, [name]: meaning.trim() === '' ? without(own, text) : own } });
    return undefined;
  };
  return (
    <div class="stack review-labels">
      {EXAMPLES[role] && <small>{EXAMPLES[role]}</small>}
      {labels.map(({ text, meaning }, at) => {
        if (at >= shown && (meaning !== undefined || at > 20 * shown)) return null;
        const [choices, label] = [meaningChoices(role, text, meaning), `Meaning of “${text}”`];
        const value = given.get(text) ?? meaning ?? '';
        return (
          <div key={text} class="review-row">
            <span class={value ? undefined : 'open'}>{text || '(empty)'}</span>
            {choices ? (
              <Select
                bare
                label={label}
                value={value}
                choices={value ? choices : [['', 'Choose…'], ...choices]}
                onChange={(next) => set(text, next)}
              />
            ) : (
              <TextField
                bare
                label={label}
                value={value}
                placeholder="Not understood"
                onCommit={(next) => set(text, next)}
              />
            )}
          </div>
        );
      })}
      {labels.length > shown && (
        <button type="button" class="quiet" onClick={() => setShown(4 * shown)}>
          Show more of the {labels.length.toLocaleString('en')} labels
        </button>
      )}
    </div>
  );
}

function Column({ column, options, onChange }: Omit<CorrectionProps, 'review'> & { column: ReviewedColumn }) {
  const { name, role, labels } = column;
  const needsHelp = role !== 'ignore' && labels.some(({ meaning }) => meaning === undefined);
  const [open, setOpen] = useState(false);
  useEffect(() => setOpen((was) => was || needsHelp), [needsHelp]);
  const sample = labels
    .slice(0, 8)
    .map((label) => glossed(role, label))
    .join(', ');
  return (
    <div class="review-column">
      <div class="review-row">
        <strong>{name}</strong>
        <Select
          bare
          label={`What “${name}” holds`}
          value={Object.entries(options.roles ?? {}).find(([key]) => key === name)?.[1] ?? role}
          choices={ROLE_CHOICES}
          onChange={(next) =>
            onChange({ roles: { ...options.roles, [name]: next }, labels: without(options.labels, name) })
          }
        />
      </div>
      {role === 'ignore' ? (
        <small>{sample.slice(0, 80)}</small>
      ) : (
        <details open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
          <summary>{sample}</summary>
          {open && <Labels column={column} options={options} onChange={onChange} />}
        </details>
      )}
    </div>
  );
}

/** The role of each column, and under it the meaning of each label. */
export function ColumnCorrections({ review, options, onChange }: CorrectionProps) {
  const matters = ({ name, role, labels }: ReviewedColumn) =>
    Object.hasOwn(options.roles ?? {}, name) ||
    (role !== 'ignore' && (labels.length > 1 || (role !== 'other' && role !== 'measure')));
  const list = (columns: ReviewedColumn[]) =>
    columns.map((column) => (
      <Column key={column.name} column={column} options={options} onChange={onChange} />
    ));
  const rest = review.columns.filter((column) => !matters(column));
  if (review.columns.length === 0) return null;
  return (
    <section class="stack">
      <h3>What each column holds</h3>
      <small>Open a column’s labels to see or change what they mean.</small>
      <div>
        {list(review.columns.filter(matters))}
        {rest.length > 0 && (
          <More title={`Columns that change nothing (${rest.length})`}>
            <div>{list(rest)}</div>
          </More>
        )}
      </div>
    </section>
  );
}

import { describePosition } from '../../lib/data/positions.ts';
import type { Table } from '../../lib/data/table.ts';
import { NumberField } from '../components/fields.tsx';
import { More } from '../components/more.tsx';
import type { CorrectionProps } from './corrections.ts';

const MOST_SHOWN = 60;

export function Weights({ table, options, onChange }: Omit<CorrectionProps, 'review'> & { table: Table }) {
  const given = new Map(Object.entries(options.weights ?? {}));
  const positions = table.positions.slice(0, MOST_SHOWN).map(describePosition);
  const weightOf = ({ id, householdsPerPerson }: (typeof positions)[number]) =>
    given.get(id) ?? householdsPerPerson;
  if (table.positions[0] === 'ALL') return null;
  return (
    <>
      {positions.every((position) => weightOf(position) === 0) && (
        <p class="review-hint">
          No position makes a household yet, so only persons will be forecast. For households, say which label
          means head of household, or set the households per person.
        </p>
      )}
      <More title="Households per person">
        <small>
          A head or someone living alone makes 1 household, a partner makes 0.5, and a child none.
        </small>
        <div class="review-settings">
          {positions.map((position) => (
            <NumberField
              key={position.id}
              label={position.label}
              value={weightOf(position)}
              min={0}
              max={1}
              onChange={(weight) => onChange({ weights: { ...options.weights, [position.id]: weight } })}
            />
          ))}
        </div>
      </More>
    </>
  );
}

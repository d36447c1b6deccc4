import { formatPercent } from '../../../lib/results/format.ts';

export function RunProgress({ label, done, onCancel }: { label: string; done: number; onCancel(): void }) {
  return (
    <div class="panel run-progress">
      <span>
        {label}: {formatPercent(done, 0)}
      </span>
      <progress aria-label={label} value={done} />
      <button type="button" onClick={onCancel}>
        Cancel
      </button>
    </div>
  );
}

import type { ComponentChildren } from 'preact';
import type { Analysis } from '../state/use-analysis.ts';

/** Shows an analysis once it is there, or why it is not. The last one stays, marked, while the next is computed. */
export function Await<Value>({
  analysis,
  children,
}: {
  analysis: Analysis<Value>;
  children: (value: Value) => ComponentChildren;
}) {
  if (analysis.error !== undefined)
    return (
      <p class="notice" role="alert">
        {analysis.error}
      </p>
    );
  return (
    <div
      class={analysis.busy && analysis.value !== undefined ? 'stack stale' : 'stack'}
      aria-busy={analysis.busy}
    >
      {analysis.value === undefined ? <p class="waiting">Computing…</p> : children(analysis.value)}
    </div>
  );
}

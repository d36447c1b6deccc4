import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import { useSession } from '../state/session.ts';

/** Depth that opens on demand. Its content is not built until then, or unless a figure in it may be embedded. */
export function More({ title, children }: { title: string; children: ComponentChildren }) {
  const [open, setOpen] = useState(useSession().view.peek().embed !== '');
  return (
    <details class="more" open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{title}</summary>
      {open && <div class="stack">{children}</div>}
    </details>
  );
}

import { useState } from 'preact/hooks';
import { Controls } from './controls/controls.tsx';
import { Header, Tabs } from './shell/header.tsx';
import { Messages, Notices, Progress } from './shell/messages.tsx';
import { useSession } from './state/session.ts';
import { FIRST_VIEW, VIEWS } from './views/view-list.ts';

/** Beside the charts on a wide screen; folded away above them on a narrow one. */
function Settings() {
  const draft = useSession().draft.value;
  const [open, setOpen] = useState(false);
  if (!draft) return null;
  return (
    <aside class={open ? 'settings open' : 'settings'} aria-label="Settings">
      <button type="button" class="fold" aria-expanded={open} onClick={() => setOpen(!open)}>
        Data and settings
      </button>
      <Controls {...draft} />
    </aside>
  );
}

export function App() {
  const session = useSession();
  const result = session.result.value;
  const view = VIEWS.find(({ id }) => id === session.view.value.tab) ?? FIRST_VIEW;
  return (
    <>
      <Progress />
      <Header />
      {result && <Tabs current={view.id} />}
      <div class="layout">
        <Settings />
        <main class="stack" data-fingerprint={result?.fingerprint.result}>
          <Messages />
          {result && <Notices notices={result.notices} />}
          {result && <view.component result={result} />}
        </main>
      </div>
      <footer class="colophon">Everything is computed in your browser. Your data never leaves it.</footer>
    </>
  );
}

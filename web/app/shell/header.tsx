import { useEffect, useRef, useState } from 'preact/hooks';
import { lazy } from '../components/lazy.tsx';
import { useSession } from '../state/session.ts';
import { VIEWS } from '../views/view-list.ts';

const ShareDialog = lazy(() => import('./share-dialog.tsx').then((part) => part.ShareDialog));

export function Header() {
  const session = useSession();
  const [sharing, setSharing] = useState(false);
  const { document } = session;
  return (
    <header class="masthead">
      <div class="brand">
        <img src="icon.svg" alt="" width="28" height="28" />
        <span class="name">Hearthcast</span>
        <span class="tagline">Household forecasts that say how sure they are</span>
      </div>
      <button type="button" class="primary" disabled={!document} onClick={() => setSharing(true)}>
        Share
      </button>
      {sharing && document && <ShareDialog document={document} onClose={() => setSharing(false)} />}
    </header>
  );
}

export function Tabs({ current }: { current: string }) {
  const session = useSession();
  const list = useRef<HTMLElement>(null);
  useEffect(() => {
    const tab = list.current?.querySelector<HTMLElement>('[aria-current]');
    if (tab) list.current?.scrollTo({ left: tab.offsetLeft - 100 });
  }, [current]);
  return (
    <nav ref={list} class="tabs" aria-label="Views">
      {VIEWS.map(({ id, label }) => (
        <button
          key={id}
          type="button"
          aria-current={id === current ? 'page' : undefined}
          onClick={() => session.show({ tab: id })}
        >
          {label}
        </button>
      ))}
    </nav>
  );
}

import { render } from 'preact';
import { messageOf } from '../lib/refusal.ts';
import { App } from './app.tsx';
import { followAddress } from './state/address.ts';
import { Session, SessionContext } from './state/session.ts';
import { openBrowserRuntime } from './workers/browser-runtime.ts';

function show(content: preact.ComponentChild): void {
  const root = document.getElementById('app');
  if (!root) return;
  root.replaceChildren();
  render(content, root);
}

async function start(): Promise<void> {
  const session = new Session(await openBrowserRuntime());
  await followAddress(session);
  show(
    <SessionContext.Provider value={session}>
      <App />
    </SessionContext.Provider>,
  );
}

start().catch((error: unknown) =>
  show(
    <main class="starting">
      <h1>Hearthcast could not start</h1>
      <p role="alert">{messageOf(error)}</p>
      <button type="button" onClick={() => location.reload()}>
        Try again
      </button>
    </main>,
  ),
);

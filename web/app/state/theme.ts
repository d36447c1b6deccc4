/** The theme belongs to the reader and not to a link, so it is kept in browser storage. */
import { effect, signal } from '@preact/signals';

const KEY = 'hearthcast.theme';
const system = matchMedia('(prefers-color-scheme: dark)');

/** Storage can be forbidden, as in an embedded frame. The choice then lasts for this visit. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

function preferred(): boolean {
  const stored = withStorage((storage) => storage.getItem(KEY));
  return stored ? stored === 'dark' : system.matches;
}

export const isDark = signal(preferred());

export function setDark(dark: boolean): void {
  isDark.value = dark;
  withStorage((storage) =>
    dark === system.matches ? storage.removeItem(KEY) : storage.setItem(KEY, dark ? 'dark' : 'light'),
  );
}

export function followTheme(): void {
  system.addEventListener('change', () => (isDark.value = preferred()));
  effect(() => {
    document.documentElement.dataset.theme = isDark.value ? 'dark' : 'light';
  });
}

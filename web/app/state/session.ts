/** The page's state: one scenario, one view of it, and the latest forecast that succeeded. */
import { batch, signal } from '@preact/signals';
import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Runtime } from '../../lib/engine/runtime.ts';
import type { Dataset } from '../../lib/packs/library.ts';
import { isRefusal, messageOf } from '../../lib/refusal.ts';
import { compareFingerprints, type Fingerprint, type Verdict } from '../../lib/results/fingerprint.ts';
import { type ForecastResult, forecast } from '../../lib/results/forecast.ts';
import type { Document } from '../../lib/scenario/document.ts';
import { defaultScenario } from '../../lib/scenario/edit.ts';
import type { Scenario } from '../../lib/scenario/schema.ts';
import { DEFAULT_VIEW, type View } from '../../lib/scenario/view.ts';

/** What the controls show. It is ahead of the result while a forecast runs, or after one was refused. */
export interface Draft {
  scenario: Scenario;
  dataset: Dataset;
}

export interface Problem {
  title: string;
  message: string;
  /** Not the input's fault, so the way on is to reload. */
  crash: boolean;
}

export type OpenDialog =
  | { kind: 'share' }
  | { kind: 'export' }
  | { kind: 'glossary' }
  | { kind: 'embed'; figure: string; title: string };

export type Edit = (scenario: Scenario, dataset: Dataset) => Scenario | Promise<Scenario>;

/** A forecast that took longer than this is drawn from its first paths the next time, then refined. */
const SLOW_MS = 400;

export class Session {
  readonly draft = signal<Draft | undefined>(undefined);
  readonly view = signal<View>(DEFAULT_VIEW);
  readonly result = signal<ForecastResult | undefined>(undefined);
  /** From the first paths of a run that is under way. */
  readonly provisional = signal<ForecastResult | undefined>(undefined);
  /** From 0 to 1 while a forecast runs. */
  readonly progress = signal<number | undefined>(undefined);
  readonly problem = signal<Problem | undefined>(undefined);
  readonly verdict = signal<Verdict | undefined>(undefined);

  /** What the reader said of the last further table, until it is dismissed. */
  readonly readingNotices = signal<string[]>([]);
  readonly dialog = signal<OpenDialog | undefined>(undefined);

  private running = new AbortController();
  private slow = false;

  constructor(readonly runtime: Runtime) {}

  /** The forecast on show, for a link or a project file. */
  get document(): Document | undefined {
    const result = this.result.value;
    return result && { scenario: result.scenario, view: this.view.value, fingerprint: result.fingerprint };
  }

  /** Changes the scenario and recomputes. `dragging` asks for a first sketch at once. */
  edit(change: Edit, { dragging = false } = {}): Promise<void> {
    const draft = this.draft.value;
    return draft
      ? this.run(() => change(draft.scenario, draft.dataset), { sketch: dragging })
      : Promise.resolve();
  }

  set(fields: Partial<Scenario>, options?: { dragging: boolean }): Promise<void> {
    return this.edit((scenario) => ({ ...scenario, ...fields }), options);
  }

  show(change: Partial<View>): void {
    this.view.value = { ...this.view.value, ...change };
  }

  /** Changes the scenario and the view together, as one step of the history. */
  go(scenario: () => Scenario | Promise<Scenario>, view: Partial<View>): Promise<void> {
    return this.run(scenario, { view: { ...this.view.value, ...view } });
  }

  /** Starts afresh on a table, with its defaults. `adjust` may change them before the first run. */
  openDataset(dataset: Dataset | Promise<Dataset>, adjust: Edit = (scenario) => scenario): Promise<void> {
    return this.run(async () => adjust(defaultScenario(this.runtime.core, await dataset), await dataset), {});
  }

  openPack(id = this.runtime.library.firstPack): Promise<void> {
    return this.openDataset(this.runtime.library.pack(id));
  }

  openDocument({ scenario, view, fingerprint }: Document): Promise<void> {
    return this.run(() => scenario, { view, sent: fingerprint, failure: 'This forecast cannot be opened' });
  }

  report(title: string, error: unknown): void {
    if (!isRefusal(error)) console.error(error);
    this.problem.value = {
      title: isRefusal(error) ? title : 'Something went wrong',
      message: messageOf(error),
      crash: !isRefusal(error),
    };
  }

  /** Puts the controls back to the forecast on show. */
  undo(): void {
    const result = this.result.value;
    this.running.abort();
    batch(() => {
      this.draft.value = result && { scenario: result.scenario, dataset: result.dataset };
      this.problem.value = this.progress.value = this.provisional.value = undefined;
    });
  }

  private async run(
    make: () => Scenario | Promise<Scenario>,
    options: { sketch?: boolean; view?: View; sent?: Fingerprint | null; failure?: string },
  ): Promise<void> {
    this.running.abort();
    this.running = new AbortController();
    const { signal } = this.running;
    const whileCurrent =
      <Value>(use: (value: Value) => void) =>
      (value: Value) =>
        void (signal.aborted || use(value));
    const started = performance.now();
    this.progress.value = 0;
    try {
      const scenario = await make();
      const dataset = await this.runtime.library.dataset(scenario.data);
      signal.throwIfAborted();
      this.draft.value = { scenario, dataset };
      const result = await forecast(this.runtime, scenario, {
        signal,
        onProgress: whileCurrent((done) => (this.progress.value = done)),
        onSketch:
          options.sketch || this.slow
            ? whileCurrent((sketch) => (this.provisional.value = sketch))
            : undefined,
      });
      signal.throwIfAborted();
      this.slow = this.result.value !== undefined && performance.now() - started > SLOW_MS;
      batch(() => {
        this.view.value = options.view ?? this.view.value;
        this.result.value = result;
        this.verdict.value = options.sent
          ? compareFingerprints(options.sent, result.fingerprint, result.headline)
          : undefined;
        this.problem.value = this.progress.value = this.provisional.value = undefined;
      });
    } catch (error) {
      if (signal.aborted) return;
      this.progress.value = this.provisional.value = undefined;
      this.report(options.failure ?? 'This forecast cannot be made', error);
    }
  }
}

export const SessionContext = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  const session = useContext(SessionContext);
  if (!session) throw new Error('A component is used outside the app.');
  return session;
}

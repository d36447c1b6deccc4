/** Saves the forecast on show, as the user goes. */
import { hashOf } from '../../lib/hash.ts';
import { MODEL_NAMES } from '../../lib/report/names.ts';
import { type Document, writeProject } from '../../lib/scenario/document.ts';
import { namedScenarios } from '../../lib/scenario/named.ts';
import { type About, listWork, saveWork } from './store.ts';

export interface Snapshot {
  document: Document;
  title: string;
  /** Changes when the user starts afresh, which begins another piece of work. */
  start: number;
  /** False for a forecast as it was opened. */
  changed: boolean;
}

let own: { start: number; about: About } | undefined;

function summaryOf({ scenario, view }: Document): string {
  const kept = namedScenarios(view).length;
  return [
    scenario.region,
    `${scenario.fit.to}–${scenario.to}`,
    MODEL_NAMES[scenario.model.id].replace(/:.*/, ''),
    kept > 0 && `${kept} more scenario${kept > 1 ? 's' : ''}`,
  ]
    .filter(Boolean)
    .join(', ');
}

/** One call at a time. A forecast that was only opened is saved where its table would otherwise be lost. */
export async function save({ document, title, start, changed }: Snapshot): Promise<void> {
  const project = writeProject(document);
  const [content = '', data = ''] = [project, JSON.stringify(document.scenario.data)].map((text) =>
    hashOf(text, 16),
  );
  if (own?.start !== start) {
    const all = await listWork();
    const same = all.find((about) => about.content === content);
    own = same && { start, about: same };
    if (!changed && all.some((about) => about.data === data)) return;
  }
  if (own?.about.content === content) return;
  const about = {
    title: document.view.title || title,
    summary: summaryOf(document),
    savedAt: Date.now(),
    content,
    data,
  };
  own = { start, about: await saveWork(about, project, own?.about) };
}

import { hashOf } from '../../lib/hash.ts';
import type { SeriesResult } from '../../lib/results/forecast.ts';
import type { Overlay } from '../../lib/scenario/view.ts';
import { useSession } from '../state/session.ts';
import { placeOf } from '../views/words.ts';

/** What a fan counts, so that an official forecast is never drawn over another. */
export const seriesKey = ({ label, measure, per }: SeriesResult) =>
  hashOf(JSON.stringify([label, measure, per]), 10);

export function useOverlays(fan: SeriesResult): Overlay[] {
  const { view, result } = useSession();
  const place = result.value && placeOf(result.value);
  return view.value.overlays.filter(
    (overlay) => overlay.place === place && overlay.series === seriesKey(fan),
  );
}

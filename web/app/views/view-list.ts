import type { ComponentType } from 'preact';
import type { ForecastResult } from '../../lib/results/forecast.ts';
import { lazy } from '../components/lazy.tsx';
import { ForecastView } from './forecast/forecast-view.tsx';

export interface ViewProps {
  result: ForecastResult;
}

interface Entry {
  /** Links name a view by this. */
  id: string;
  label: string;
  component: ComponentType<ViewProps>;
}

export const FIRST_VIEW: Entry = { id: 'forecast', label: 'Forecast', component: ForecastView };

/** All but the first load on demand. */
export const VIEWS: Entry[] = [
  FIRST_VIEW,
  {
    id: 'fit',
    label: 'Model fit',
    component: lazy(() => import('./fit/fit-view.tsx').then((view) => view.FitView)),
  },
  {
    id: 'papers',
    label: 'Papers',
    component: lazy(() => import('./papers/papers-view.tsx').then((view) => view.PapersView)),
  },
];

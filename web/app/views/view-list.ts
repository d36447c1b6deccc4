import type { ComponentType } from 'preact';
import { lazy } from '../components/lazy.tsx';
import { ForecastView } from './forecast/forecast-view.tsx';
import type { ViewProps } from './view-props.ts';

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
    id: 'ask',
    label: 'Ask',
    component: lazy(() => import('./ask/ask-view.tsx').then((view) => view.AskView)),
  },
  {
    id: 'homes',
    label: 'Homes',
    component: lazy(() => import('./homes/homes-view.tsx').then((view) => view.HomesView)),
  },
  {
    id: 'regions',
    label: 'Regions',
    component: lazy(() => import('./regions/regions-view.tsx').then((view) => view.RegionsView)),
  },
  {
    id: 'ages',
    label: 'By age',
    component: lazy(() => import('./ages/ages-view.tsx').then((view) => view.AgesView)),
  },
  {
    id: 'population',
    label: 'Population',
    component: lazy(() => import('./population/population-view.tsx').then((view) => view.PopulationView)),
  },
  {
    id: 'compare',
    label: 'Compare',
    component: lazy(() => import('./compare/compare-view.tsx').then((view) => view.CompareView)),
  },
  {
    id: 'fit',
    label: 'Model fit',
    component: lazy(() => import('./fit/fit-view.tsx').then((view) => view.FitView)),
  },
  {
    id: 'backtest',
    label: 'Back-test',
    component: lazy(() => import('./backtest/backtest-view.tsx').then((view) => view.BacktestView)),
  },
  {
    id: 'papers',
    label: 'Papers',
    component: lazy(() => import('./papers/papers-view.tsx').then((view) => view.PapersView)),
  },
  {
    id: 'lessons',
    label: 'Lessons',
    component: lazy(() => import('../lessons/lessons-view.tsx').then((view) => view.LessonsView)),
  },
  {
    id: 'report',
    label: 'Report',
    component: lazy(() => import('./report/report-view.tsx').then((view) => view.ReportView)),
  },
];

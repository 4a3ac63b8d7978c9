import { provideWidget } from 'ngx-i18n-store/widgets';
import { Sales } from './sales';
import { SalesTable } from './sales-table';

const NARROWEST_BAR_PX = 18;

/** The views that every page has. The charts' code and text are fetched only when they win. */
export const salesWidgets = [
  provideWidget(SalesTable),
  provideWidget({
    name: 'line',
    controlType: Sales,
    match: ({ days }) => (days.length > 3 ? 2 : 0),
    load: () => import('./charts/line-chart'),
    scopes: ['charts'],
  }),
  provideWidget({
    name: 'bars',
    controlType: Sales,
    match: ({ days, width }) => {
      if (width() / days.length < NARROWEST_BAR_PX) return -1;
      return days.length > 3 ? 3 : 0;
    },
    load: () => import('./charts/bar-chart'),
    scopes: ['charts'],
  }),
];

/** The reports route adds this one, which outbids the others for a quarter. */
export const calendarWidget = provideWidget({
  name: 'calendar',
  controlType: Sales,
  match: ({ days }) => (days.length > 60 ? 4 : -1),
  load: () => import('./charts/calendar-chart'),
  scopes: ['charts'],
});

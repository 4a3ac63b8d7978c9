export { WidgetOutlet } from './outlet/widget-outlet';
export { provideWidget } from './registry/provide-widget';
export { WidgetControl } from './registry/widget-control';
export type { WidgetComponent, WidgetRegistration } from './registry/widget-registration';
export { rankWidgets, selectWidget } from './selection/select-widget';
export type { WidgetCandidate } from './selection/widget-ranker';

// For the devtools only. Names that start with `internal` may change in any release.
export { WIDGET_RANKER as internalWidgetRanker } from './selection/widget-ranker';

import {
  type EnvironmentProviders,
  inject,
  InjectionToken,
  makeEnvironmentProviders,
} from '@angular/core';
import { WIDGET_RANKER, WidgetRanker } from '../selection/widget-ranker';
import type { WidgetControl } from './widget-control';
import type { WidgetComponent, WidgetRegistration } from './widget-registration';

const OWN_WIDGETS = /* @__PURE__ */ new InjectionToken<WidgetRegistration[]>('OWN_WIDGETS');

/**
 * Registers a widget for the application, or in a route's `providers` for that route and below.
 *
 * @example
 * provideWidget(SalesTable);
 * provideWidget({ controlType: Sales, match: (c) => (c.rows.length > 5 ? 2 : -1), load: () => import('./chart') });
 */
export function provideWidget<Control extends WidgetControl>(
  widget: WidgetComponent<Control> | WidgetRegistration<Control>,
): EnvironmentProviders {
  const registration: WidgetRegistration<Control> =
    typeof widget === 'function'
      ? {
          component: widget,
          controlType: widget.controlType,
          match: (control) => widget.widgetMatch(control),
        }
      : widget;
  return makeEnvironmentProviders([
    { provide: OWN_WIDGETS, useValue: registration, multi: true },
    { provide: WIDGET_RANKER, useFactory: addToParents },
  ]);
}

/** Multi providers do not merge across injectors by themselves. */
function addToParents(): WidgetRanker {
  const own = [...inject(OWN_WIDGETS, { self: true })].reverse();
  const parent = inject(WIDGET_RANKER, { skipSelf: true, optional: true });
  return new WidgetRanker([...own, ...(parent?.widgets ?? [])]);
}

import { computed, inject, type Injector, type Signal } from '@angular/core';
import type { WidgetRegistration } from '../registry/widget-registration';
import { type MaybeControl, WIDGET_RANKER, type WidgetCandidate } from './widget-ranker';

/**
 * A signal of the widget that suits a control best, or `undefined` if all decline. A tie goes to
 * the nearest injector, then to the later registration.
 */
export function selectWidget(
  control: () => MaybeControl,
  options?: { injector?: Injector },
): Signal<WidgetRegistration | undefined> {
  const ranker = options?.injector?.get(WIDGET_RANKER) ?? inject(WIDGET_RANKER);
  return computed(() => ranker.best(control()));
}

/** A signal of the widgets that accept a control, best first, for letting people pick another view. */
export function rankWidgets(
  control: () => MaybeControl,
  options?: { injector?: Injector },
): Signal<WidgetCandidate[]> {
  const ranker = options?.injector?.get(WIDGET_RANKER) ?? inject(WIDGET_RANKER);
  return computed(() => ranker.rank(control()));
}

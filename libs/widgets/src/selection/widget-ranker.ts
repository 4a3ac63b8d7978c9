import { ErrorHandler, inject, InjectionToken, untracked } from '@angular/core';
import type { WidgetControl } from '../registry/widget-control';
import { widgetError } from '../registry/widget-error';
import type { WidgetRegistration } from '../registry/widget-registration';

/** A widget, and how well it suits a control. */
export interface WidgetCandidate {
  readonly widget: WidgetRegistration;
  readonly score: number;
}

export type MaybeControl = WidgetControl | null | undefined;

export const WIDGET_RANKER = /* @__PURE__ */ new InjectionToken<WidgetRanker>('WIDGET_RANKER', {
  factory: () => new WidgetRanker([]),
});

/** Scores the widgets that one injector sees. */
export class WidgetRanker {
  private readonly errorHandler = inject(ErrorHandler);
  private readonly byControlType = new Map<unknown, WidgetRegistration[]>();
  private readonly reported = new Set<WidgetRegistration>();

  /** `widgets` is in the order that settles a tie: nearest first, then latest first. */
  constructor(readonly widgets: readonly WidgetRegistration[]) {}

  /** Every widget for the control's type, those that decline too, in the order that settles a tie. */
  scores(control: MaybeControl): WidgetCandidate[] {
    return control
      ? this.widgetsFor(control).map((widget) => ({ widget, score: this.score(widget, control) }))
      : [];
  }

  /** The widgets that accept the control, best first. */
  rank(control: MaybeControl): WidgetCandidate[] {
    return this.scores(control)
      .filter(({ score }) => score >= 0)
      .sort((a, b) => b.score - a.score);
  }

  /** The first of `rank` that is not excluded, without building the list. */
  best(
    control: MaybeControl,
    excluded: readonly WidgetRegistration[] = [],
  ): WidgetRegistration | undefined {
    if (!control) return undefined;
    let best;
    let highest = -1;
    for (const widget of this.widgetsFor(control)) {
      const score = this.score(widget, control);
      if (score >= 0 && score > highest && !excluded.includes(widget))
        [best, highest] = [widget, score];
    }
    return best;
  }

  private widgetsFor(control: WidgetControl): WidgetRegistration[] {
    let widgets = this.byControlType.get(control.constructor);
    if (!widgets) {
      widgets = this.widgets.filter(({ controlType }) => control instanceof controlType);
      this.byControlType.set(control.constructor, widgets);
    }
    return widgets;
  }

  private score(widget: WidgetRegistration, control: WidgetControl): number {
    try {
      return widget.match(control);
    } catch (cause) {
      if (!this.reported.has(widget)) {
        this.reported.add(widget);
        untracked(() => this.errorHandler.handleError(widgetError(widget, 'match', cause)));
      }
      return NaN;
    }
  }
}

import type { Type } from '@angular/core';
import type { Scope } from 'ngx-i18n-store';
import type { ControlType, WidgetControl } from './widget-control';

/** A component that says by itself which controls it shows, and how well. */
export interface WidgetComponent<Control extends WidgetControl> extends Type<unknown> {
  readonly controlType: ControlType<Control>;
  readonly widgetMatch: (control: NoInfer<Control>) => number;
}

/** A widget as it is registered. It has a `component`, or if it is lazy a `load`. */
export type WidgetRegistration<Control extends WidgetControl = WidgetControl> = {
  /** The controls that it shows: this class and its subclasses. */
  readonly controlType: ControlType<Control>;
  /** How well it suits a control. The highest score wins; a negative one declines. It may read signals. */
  readonly match: (control: NoInfer<Control>) => number;
  /** Its translations, which are loaded before it appears. */
  readonly scopes?: readonly Scope[];
  /** For a view picker, reports and the devtools. */
  readonly name?: string;
} & (
  | { readonly component: Type<unknown>; readonly load?: never }
  | {
      readonly load: () => Promise<Type<unknown> | { default: Type<unknown> }>;
      readonly component?: never;
    }
);

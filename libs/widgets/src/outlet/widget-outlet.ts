import {
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  ErrorHandler,
  inject,
  Injector,
  input,
  type OnDestroy,
  PendingTasks,
  type Signal,
  signal,
  type TemplateRef,
  type Type,
  type ViewContainerRef,
  type ViewRef,
} from '@angular/core';
import type { I18nError } from 'ngx-i18n-store/messages';
import type { WidgetControl } from '../registry/widget-control';
import { widgetError } from '../registry/widget-error';
import type { WidgetRegistration } from '../registry/widget-registration';
import { type MaybeControl, WIDGET_RANKER, type WidgetCandidate } from '../selection/widget-ranker';
import { MountedWidget } from './mounted-widget';
import { type PreparedWidget, prepareWidget } from './prepare-widget';
import { type Draw, WidgetAnchor } from './widget-anchor';

/** The widgets that failed for a control. Another control gives them a new chance. */
interface Failures {
  readonly control: WidgetControl;
  readonly widgets: readonly WidgetRegistration[];
  readonly error: I18nError;
}

/** The chosen widget, on its way from loading to the page. */
interface Slot extends PreparedWidget {
  loaded?: Type<unknown>;
  mounted?: MountedWidget;
}

/**
 * Shows the widget that suits a control best.
 *
 * @example
 * <ngx-widget [control]="sales()" [loading]="spinner" />
 */
@Component({
  selector: 'ngx-widget',
  exportAs: 'ngxWidget',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [WidgetAnchor],
  template: '<ng-template [ngxWidgetAnchor]="draw()" />',
})
export class WidgetOutlet implements OnDestroy {
  readonly control = input.required<MaybeControl>();
  /** A candidate to show in place of the best, as long as it accepts the control. */
  readonly widget = input<WidgetRegistration | null>();
  /** Extra inputs, each set on the widgets that have it. */
  readonly inputs = input<Readonly<Record<string, unknown>>>();
  /** Listeners for the widgets' outputs, by name. */
  readonly outputs = input<Readonly<Record<string, (event: never) => void>>>();
  /** Shown while a widget's code or translations load. */
  readonly loading = input<TemplateRef<unknown>>();
  /** Shown when no widget accepts the control. */
  readonly empty = input<TemplateRef<unknown>>();
  /** Shown, with the last error, when every widget that accepts the control has failed. */
  readonly error = input<TemplateRef<{ $implicit: I18nError }>>();

  private readonly injector = inject(Injector);
  private readonly ranker = inject(WIDGET_RANKER);
  private readonly failures = signal<Failures | undefined>(undefined);
  private content!: ViewContainerRef;
  private slot?: Slot;
  private shownNotice?: TemplateRef<unknown>;
  private shownError?: I18nError;
  private notice?: ViewRef;
  private ranked?: Signal<WidgetCandidate[]>;

  /** The widgets that accept the control, best first. */
  get candidates(): Signal<WidgetCandidate[]> {
    return (this.ranked ??= computed(() => this.ranker.rank(this.control())));
  }

  /** The widget that is shown or on its way. */
  readonly selected = computed(() => {
    const failed = this.currentFailures()?.widgets;
    const picked = this.widget();
    return picked &&
      !failed?.includes(picked) &&
      this.candidates().some(({ widget }) => widget === picked)
      ? picked
      : this.ranker.best(this.control(), failed);
  });

  ngOnDestroy(): void {
    this.slot?.release?.();
    this.slot = undefined;
  }

  /** Reads all that `render` depends on, so that the view binds a new `Draw` when any of it changes. */
  protected draw(): Draw {
    const widget = this.selected();
    void [this.control(), this.inputs()];
    const mayNeedNotice = !widget?.component || widget.scopes;
    if (mayNeedNotice) void [this.loading(), this.empty(), this.error()];
    return (container) => {
      this.content = container;
      this.render();
    };
  }

  private currentFailures(): Failures | undefined {
    const failures = this.failures();
    return failures && failures.control === this.control() ? failures : undefined;
  }

  private render(): void {
    const control = this.control();
    const widget = this.selected();
    if (widget !== this.slot?.widget) {
      // Prepared first, so that a scope that both use stays in use.
      const previous = this.slot;
      this.slot = widget && this.prepare(widget);
      previous?.mounted?.destroy();
      previous?.release?.();
    }

    const { slot } = this;
    if (!slot || !control) {
      const error = this.currentFailures()?.error;
      this.showNotice(error ? this.error() : this.empty(), error);
    } else if (slot.loaded) {
      this.showNotice(undefined);
      this.mount(slot, slot.loaded, control);
    } else {
      // While hydrating, what the server rendered is still there, and is the better placeholder.
      const hasServerContent =
        !this.shownNotice && this.injector.get(ElementRef).nativeElement.children.length;
      this.showNotice(hasServerContent ? undefined : this.loading());
    }
  }

  private prepare(widget: WidgetRegistration): Slot {
    const slot: Slot = prepareWidget(widget, this.injector);
    if (typeof slot.component === 'function') {
      slot.loaded = slot.component;
    } else {
      void slot.component
        .then(
          (component) => {
            slot.loaded = component;
            if (this.slot === slot) this.render();
          },
          (cause) => this.slot === slot && this.fail(widget, 'load', cause),
        )
        .finally(this.injector.get(PendingTasks).add());
    }
    return slot;
  }

  private mount(slot: Slot, component: Type<unknown>, control: WidgetControl): void {
    try {
      if (!slot.mounted?.accepts(control)) {
        slot.mounted?.destroy();
        slot.mounted = undefined;
        slot.mounted = new MountedWidget(
          this.content,
          component,
          slot.injector,
          control,
          (name, event) => this.outputs()?.[name]?.(event as never),
        );
      }
      slot.mounted.update(control, this.inputs());
    } catch (cause) {
      this.fail(slot.widget, 'construct', cause);
    }
  }

  private fail(widget: WidgetRegistration, step: string, cause: unknown): void {
    const control = this.control();
    if (!control) return;
    const error = widgetError(widget, step, cause);
    this.failures.set({
      control,
      error,
      widgets: [...(this.currentFailures()?.widgets ?? []), widget],
    });
    this.injector.get(ErrorHandler).handleError(error);
    this.render();
  }

  private showNotice(template: TemplateRef<unknown> | undefined, error?: I18nError): void {
    if (template === this.shownNotice && error === this.shownError) return;
    this.shownNotice = template;
    this.shownError = error;
    this.notice?.destroy();
    this.notice = template && this.content.createEmbeddedView(template, { $implicit: error });
  }
}

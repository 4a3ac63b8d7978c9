import {
  afterNextRender,
  Component,
  computed,
  DestroyRef,
  ElementRef,
  inject,
  linkedSignal,
  model,
  signal,
  type WritableSignal,
} from '@angular/core';
import { KeyTemplatePipe, translate, TranslatePipe } from 'ngx-i18n-store';
import { rankWidgets, WidgetOutlet, type WidgetRegistration } from 'ngx-i18n-store/widgets';
import { CurrentShop } from '../shops/current-shop';
import { lastDays, Sales, type SalesDay } from './sales';

const DAILY_GOAL = 1500;
const WIDTH_ON_SERVER = 720;

/** The sales of a period, in the view that suits them best or in one that the visitor picks. */
@Component({
  selector: 'app-sales-card',
  imports: [KeyTemplatePipe, TranslatePipe, WidgetOutlet],
  host: { class: 'card' },
  templateUrl: './sales-card.html',
  styles: `
    :host {
      --chart-height: 15.5rem;
    }
    ngx-widget {
      display: block;
      min-block-size: var(--chart-height);
    }
    .placeholder {
      display: grid;
      place-items: center;
      block-size: var(--chart-height);
      border-radius: 0.75rem;
      background: var(--paper);
    }
    .views {
      justify-content: start;
      font-size: 0.8125rem;
    }
    @media (width < 26rem) {
      .segmented {
        flex: 100%;
      }
      .segmented button {
        padding-inline: 0.25rem;
      }
    }
    .score {
      font-size: 0.6875rem;
      font-weight: 400;
    }
    .winner .score {
      color: var(--link);
      font-weight: 700;
    }
  `,
})
export class SalesCard {
  /** In days. */
  readonly period = model.required<number>();

  private readonly shop = inject(CurrentShop);
  private readonly width = signal(WIDTH_ON_SERVER);

  protected readonly periods = [3, 7, 30, 90];
  protected readonly sales = computed(
    () => new Sales(lastDays(this.period(), this.shop.scale()), this.width),
  );
  protected readonly candidates = rankWidgets(this.sales);
  protected readonly picked = this.resetWithSales<WidgetRegistration>();
  protected readonly pointed = this.resetWithSales<SalesDay>();
  protected readonly inputs = computed(() => ({ goal: DAILY_GOAL * this.shop.scale() }));
  protected readonly outputs = { pointed: (day: SalesDay | null): void => this.pointed.set(day) };
  protected readonly summary = translate('sales.total', () => ({
    total: this.sales().total,
    since: this.sales().days[0]?.day ?? 0,
  }));

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    const destroyRef = inject(DestroyRef);
    afterNextRender(() => {
      const observer = new ResizeObserver(() => this.width.set(host.clientWidth));
      observer.observe(host);
      destroyRef.onDestroy(() => observer.disconnect());
    });
  }

  private resetWithSales<T>(): WritableSignal<T | null> {
    return linkedSignal<Sales, T | null>({ source: this.sales, computation: () => null });
  }
}

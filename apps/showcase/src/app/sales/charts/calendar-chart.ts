import { Component, inject, output } from '@angular/core';
import { IntlDatePipe, TranslatePipe } from 'ngx-i18n-store';
import { Sales, type SalesDay } from '../sales';

/** A column a week. It injects its control, so the outlet remakes it for another. */
@Component({
  selector: 'app-calendar-chart',
  imports: [IntlDatePipe, TranslatePipe],
  template: `
    <div
      class="weeks"
      role="img"
      [attr.aria-label]="'charts.calendar' | translate"
      (pointerleave)="pointed.emit(null)"
    >
      @for (row of sales.days.slice(0, 7); track row.day) {
        <span>{{ row.day | intlDate: 'weekday' }}</span>
      }
      @for (row of sales.days; track row.day) {
        <i [style.opacity]="shade(row)" (pointerenter)="pointed.emit(row)"></i>
      }
    </div>
    <p>
      {{ 'charts.quiet' | translate }} <span class="scale"></span> {{ 'charts.busy' | translate }}
    </p>
  `,
  styles: `
    :host {
      display: grid;
      grid-template-rows: 1fr auto;
      gap: 0.625rem;
      block-size: var(--chart-height);
      color: var(--muted);
      font-size: 0.75rem;
    }
    .weeks {
      display: grid;
      grid: repeat(7, 1fr) / auto-flow 1fr;
      grid-template-columns: auto;
      gap: 0.25rem;
    }
    .weeks span {
      align-self: center;
      padding-inline-end: 0.5rem;
    }
    i {
      border-radius: 0.3125rem;
      background: var(--leaf);
    }
    i:hover {
      background: var(--clay);
    }
    p {
      display: flex;
      align-items: center;
      justify-content: end;
      gap: 0.5rem;
    }
    .scale {
      inline-size: 6rem;
      block-size: 0.5rem;
      border-radius: 1rem;
      background: linear-gradient(to right, var(--well), var(--leaf));
    }
    :host-context([dir='rtl']) .scale {
      scale: -1 1;
    }
  `,
})
export default class CalendarChart {
  readonly pointed = output<SalesDay | null>();

  protected readonly sales = inject(Sales);
  private readonly highest = this.sales.highest;

  protected shade({ revenue }: SalesDay): string {
    return ((revenue / this.highest) ** 1.8).toFixed(2);
  }
}

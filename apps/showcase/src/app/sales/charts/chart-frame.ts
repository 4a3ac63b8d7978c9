import { Component, computed, input } from '@angular/core';
import { IntlCurrencyPipe, IntlDatePipe, TranslatePipe } from 'ngx-i18n-store';
import type { Sales } from '../sales';

const MOST_LABELS = 7;

/** The axes and the goal line around a plot. Time runs in the direction of reading. */
@Component({
  selector: 'app-chart-frame',
  imports: [IntlCurrencyPipe, IntlDatePipe, TranslatePipe],
  host: { role: 'img' },
  template: `
    <div class="amounts">
      @for (share of [1, 0.5, 0]; track share) {
        <span>{{ ceiling() * share | intlCurrency: undefined : 'integer' }}</span>
      }
    </div>
    <div class="plot">
      <ng-content />
      <div class="goal" [style.bottom.%]="percentOf(goal())"></div>
      <span class="legend">{{ 'charts.goal' | translate }}</span>
    </div>
    <div class="days" [class.ends]="!labelsEachDay()">
      @for (row of labelled(); track row.day) {
        <span>{{ row.day | intlDate: (labelsEachDay() ? 'weekday' : 'day') }}</span>
      }
    </div>
  `,
  styleUrl: './chart-frame.css',
})
export class ChartFrame {
  readonly sales = input.required<Sales>();
  readonly goal = input.required<number>();

  protected readonly ceiling = computed(() => Math.ceil(this.sales().highest / 400) * 400);
  protected readonly labelsEachDay = computed(() => this.sales().days.length <= MOST_LABELS);
  protected readonly labelled = computed(() => {
    const { days } = this.sales();
    const marks = [0, days.length >> 1, days.length - 1];
    return days.filter((_, index) => this.labelsEachDay() || marks.includes(index));
  });

  /** How high an amount reaches in the plot. */
  percentOf(amount: number): number {
    return Math.round((amount / this.ceiling()) * 1000) / 10;
  }
}

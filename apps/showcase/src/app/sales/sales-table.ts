import { Component, input } from '@angular/core';
import { IntlCurrencyPipe, IntlDatePipe, IntlPercentPipe, TranslatePipe } from 'ngx-i18n-store';
import { Sales } from './sales';

@Component({
  selector: 'app-sales-table',
  imports: [IntlCurrencyPipe, IntlDatePipe, IntlPercentPipe, TranslatePipe],
  template: `
    <div role="group" tabindex="0" [attr.aria-label]="'sales.title' | translate">
      <table>
        <thead>
          <tr>
            <th>{{ 'sales.day' | translate }}</th>
            <th class="figure">{{ 'sales.revenue' | translate }}</th>
            <th class="figure">{{ 'sales.ofGoal' | translate }}</th>
          </tr>
        </thead>
        <tbody>
          @for (row of control().days; track row.day) {
            <tr>
              <td>{{ row.day | intlDate: 'weekdayAndDay' }}</td>
              <td class="figure">{{ row.revenue | intlCurrency }}</td>
              <td class="figure">
                <span class="badge" [class.good]="row.revenue >= goal()">{{
                  row.revenue / goal() | intlPercent
                }}</span>
              </td>
            </tr>
          }
        </tbody>
      </table>
    </div>
  `,
  styles: `
    div {
      max-block-size: var(--chart-height);
      overflow-y: auto;
    }
  `,
})
export class SalesTable {
  static readonly controlType = Sales;

  /** It can show any sales, and so wins wherever no chart does better. */
  static widgetMatch(): number {
    return 1;
  }

  readonly control = input.required<Sales>();
  readonly goal = input.required<number>();
}

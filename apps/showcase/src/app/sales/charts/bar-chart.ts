import { Component, input, output } from '@angular/core';
import { TranslatePipe } from 'ngx-i18n-store';
import type { Sales, SalesDay } from '../sales';
import { ChartFrame } from './chart-frame';

@Component({
  selector: 'app-bar-chart',
  imports: [ChartFrame, TranslatePipe],
  template: `
    <app-chart-frame
      #frame
      [sales]="control()"
      [goal]="goal()"
      [attr.aria-label]="'charts.bars' | translate"
    >
      <div class="bars" (pointerleave)="pointed.emit(null)">
        @for (row of control().days; track row.day) {
          <div
            [class.met]="row.revenue >= goal()"
            [style.height.%]="frame.percentOf(row.revenue)"
            (pointerenter)="pointed.emit(row)"
          ></div>
        }
      </div>
    </app-chart-frame>
  `,
  styles: `
    .bars {
      display: flex;
      align-items: end;
      block-size: 100%;
    }
    .bars div {
      flex: 1;
      display: flex;
      justify-content: center;
      color: #a9cbbf;
    }
    .bars div::before {
      inline-size: 64%;
      border-radius: 0.375rem 0.375rem 0 0;
      background: currentcolor;
      content: '';
    }
    .bars .met {
      color: var(--leaf);
    }
    .bars div:hover {
      color: var(--clay);
    }
  `,
})
export default class BarChart {
  readonly control = input.required<Sales>();
  readonly goal = input.required<number>();
  readonly pointed = output<SalesDay | null>();
}

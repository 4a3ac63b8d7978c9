import { Component, input } from '@angular/core';
import { TranslatePipe } from 'ngx-i18n-store';
import type { Sales } from '../sales';
import { ChartFrame } from './chart-frame';

@Component({
  selector: 'app-line-chart',
  imports: [ChartFrame, TranslatePipe],
  template: `
    <app-chart-frame
      #frame
      [sales]="control()"
      [goal]="goal()"
      [attr.aria-label]="'charts.line' | translate"
    >
      @let last = control().days.length - 1;
      @let line = points(frame);
      <svg [attr.viewBox]="'0 0 ' + last + ' 100'" preserveAspectRatio="none">
        <polygon [attr.points]="'0,100 ' + line + ' ' + last + ',100'" />
        <polyline [attr.points]="line" />
      </svg>
    </app-chart-frame>
  `,
  styles: `
    svg {
      display: block;
      inline-size: 100%;
      block-size: 100%;
      overflow: visible;
    }
    :host-context([dir='rtl']) svg {
      scale: -1 1;
    }
    polygon {
      fill: var(--leaf);
      opacity: 0.12;
    }
    polyline {
      fill: none;
      stroke: var(--leaf);
      stroke-linejoin: round;
      stroke-width: 2;
      vector-effect: non-scaling-stroke;
    }
  `,
})
export default class LineChart {
  readonly control = input.required<Sales>();
  readonly goal = input.required<number>();

  protected points(frame: ChartFrame): string {
    return this.control()
      .days.map(({ revenue }, index) => `${index},${100 - frame.percentOf(revenue)}`)
      .join(' ');
  }
}

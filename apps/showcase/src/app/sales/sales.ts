import type { Signal } from '@angular/core';
import { WidgetControl } from 'ngx-i18n-store/widgets';
import { DAY, NOW } from '../shops/books';

export interface SalesDay {
  readonly day: number;
  readonly revenue: number;
}

/** Daily revenue, oldest first. It says nothing of how to show it: the widgets bid for that. */
export class Sales extends WidgetControl {
  constructor(
    readonly days: readonly SalesDay[],
    /** The pixels that there are to draw in. A match that reads it follows the window. */
    readonly width: Signal<number>,
  ) {
    super();
  }

  get total(): number {
    return this.days.reduce((sum, { revenue }) => sum + revenue, 0);
  }

  get highest(): number {
    return Math.max(...this.days.map(({ revenue }) => revenue));
  }
}

/** From Sunday to Saturday. */
const WEEKDAY_SHARES = [0.7, 0.82, 0.95, 0.9, 1.08, 1.3, 1.18];

/** Sample data: a weekly rhythm on a rising trend. */
export function lastDays(count: number, scale: number): SalesDay[] {
  return Array.from({ length: count }, (_, index) => {
    const age = count - 1 - index;
    const day = NOW - age * DAY;
    const trend = 1500 - age * 7 + ((age * 37) % 11) * 28;
    const share = WEEKDAY_SHARES[new Date(day).getUTCDay()] ?? 1;
    return { day, revenue: Math.round(trend * share * scale) };
  });
}

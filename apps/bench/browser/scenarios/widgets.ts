import { NgComponentOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, input, signal } from '@angular/core';
import { provideWidget, WidgetControl, WidgetOutlet } from 'ngx-i18n-store/widgets';
import { type Stage, stage } from './stage';

const OUTLETS = 1000;
const REGISTRATIONS = 200;
const CONTROL_TYPES = 20;

class Figure extends WidgetControl {
  constructor(readonly value: number) {
    super();
  }
}

@Component({
  selector: 'app-figure',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<span>{{ control().value }}</span>',
})
class FigureView {
  readonly control = input.required<Figure>();
}

@Component({
  selector: 'app-widgets',
  imports: [WidgetOutlet, NgComponentOutlet],
  template: `
    @for (control of widgets(); track $index) {
      <ngx-widget [control]="control" />
    }
    @for (control of outlets(); track $index) {
      <ng-container *ngComponentOutlet="view; inputs: { control }" />
    }
  `,
})
class Board {
  readonly widgets = signal<Figure[]>([]);
  readonly outlets = signal<Figure[]>([]);
  protected readonly view = FigureView;
}

let board: Stage<Board> | undefined;
let controls: Figure[];

/** The milliseconds to create 1,000 outlets of either kind. Ten widgets compete for each of 20 control types. */
export async function widgets(kind: 'widgets' | 'outlets'): Promise<number> {
  if (!board) {
    const types = Array.from({ length: CONTROL_TYPES }, () => class extends Figure {});
    const typeOf = (i: number): typeof Figure => types[i % CONTROL_TYPES] ?? Figure;
    controls = Array.from({ length: OUTLETS }, (_, i) => new (typeOf(i))(i));
    const providers = Array.from({ length: REGISTRATIONS }, (_, i) =>
      provideWidget({
        controlType: typeOf(i),
        match: ({ value }) => (value + i) % 7,
        component: FigureView,
      }),
    );
    board = await stage(Board, providers);
  }
  const { root, time, element } = board;
  const elapsed = await time(() => root[kind].set(controls));
  if (element.textContent !== controls.map(({ value }) => value).join(''))
    throw new Error(`The ${kind} show other text`);
  await time(() => root[kind].set([]));
  return elapsed;
}

import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  DOCUMENT,
  getDebugNode,
  inject,
  signal,
} from '@angular/core';
import {
  internalWidgetRanker,
  type WidgetCandidate,
  WidgetOutlet,
  type WidgetRegistration,
} from 'ngx-i18n-store/widgets';

interface OutletReport {
  readonly element: Element;
  readonly control: string;
  readonly reason: string;
  readonly rows: readonly { name: string; score: number; verdict: string }[];
}

/** Each widget outlet on the page: its candidates, their scores, and why the winner won. */
@Component({
  selector: 'ngx-i18n-widgets',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (outlet of outlets(); track outlet.element) {
      <h3>{{ outlet.control }}</h3>
      <p class="muted">{{ outlet.reason }}</p>
      @if (outlet.rows.length) {
        <table [attr.aria-label]="'Widgets for ' + outlet.control">
          <thead>
            <tr>
              <th>Widget</th>
              <th>Score</th>
              <th>Outcome</th>
            </tr>
          </thead>
          <tbody>
            @for (row of outlet.rows; track $index) {
              <tr [class.loaded]="row.verdict === 'shown'">
                <th scope="row">
                  <code>{{ row.name }}</code>
                </th>
                <td>{{ row.score }}</td>
                <td>{{ row.verdict }}</td>
              </tr>
            }
          </tbody>
        </table>
      }
    } @empty {
      <p class="muted">There is no widget outlet on this page.</p>
    }
  `,
})
export class WidgetsView {
  private readonly elements = signal<Element[]>([], {
    equal: (a, b) => a.length === b.length && a.every((element, i) => element === b[i]),
  });

  protected readonly outlets = computed(() => this.elements().flatMap(reportOn));

  constructor() {
    const { body } = inject(DOCUMENT);
    const scan = (): void => this.elements.set([...body.querySelectorAll('ngx-widget')]);
    const observer = new MutationObserver(scan);
    observer.observe(body, { childList: true, subtree: true });
    inject(DestroyRef).onDestroy(() => observer.disconnect());
    scan();
  }
}

function reportOn(element: Element): OutletReport | [] {
  const node = getDebugNode(element);
  const outlet: unknown = node?.componentInstance;
  if (!node || !(outlet instanceof WidgetOutlet)) return [];

  const [control, winner] = [outlet.control(), outlet.selected()];
  const rows = node.injector
    .get(internalWidgetRanker)
    .scores(control)
    .map(({ widget, score }) => ({
      name: (widget.name ?? widget.component?.name ?? 'lazy widget').replace(/^_/, ''),
      score,
      verdict: widget === winner ? 'shown' : score >= 0 ? 'accepts' : 'declines',
    }));
  const reason =
    winner && winner === outlet.widget()
      ? 'The application picked it.'
      : explain(winner, outlet.candidates());
  return {
    element,
    control: control?.constructor.name.replace(/^_/, '') ?? 'No control',
    reason,
    rows,
  };
}

function explain(
  winner: WidgetRegistration | undefined,
  [first, second]: readonly WidgetCandidate[],
): string {
  if (!first) return 'No widget accepts it.';
  if (!winner) return 'Every widget that accepts it has failed.';
  if (winner !== first.widget) return 'The better ones failed to load or to construct.';
  if (!second) return 'It is the only one that accepts.';
  return first.score > second.score
    ? `It has the highest score: ${first.score} over ${second.score}.`
    : `It ties at ${first.score}, and was registered nearer or later.`;
}

import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { Gap } from '../recording/recorder';
import { JsonExport } from './json-export';

const MAX_ROWS = 50;

/** The keys that a shown language lacked. The JSON has them all; the table, the latest. */
@Component({
  selector: 'ngx-i18n-gaps',
  imports: [JsonExport],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (gaps().length) {
      <table aria-label="Gaps">
        <thead>
          <tr>
            <th>Key</th>
            <th>Language</th>
            <th>Shown</th>
          </tr>
        </thead>
        <tbody>
          @for (gap of latest(); track gap) {
            <tr>
              <th scope="row">
                <code>{{ gap.key }}</code>
              </th>
              <td>{{ gap.language }}</td>
              <td [class]="gap.fallback ? 'loading' : 'error'">
                {{ gap.fallback ? 'from ' + gap.fallback.language : 'missing' }}
              </td>
            </tr>
          }
        </tbody>
      </table>
      <ngx-i18n-json label="gaps" [entries]="entries()" />
    } @else {
      <p class="muted">Every key so far had text in its language.</p>
    }
  `,
})
export class GapsView {
  readonly gaps = input.required<readonly Gap[]>();

  protected readonly latest = computed(() => this.gaps().slice(-MAX_ROWS));
  protected readonly entries = computed(() =>
    this.gaps().map(
      ({ language, key, fallback }) => [language, key, fallback?.source ?? null] as const,
    ),
  );
}

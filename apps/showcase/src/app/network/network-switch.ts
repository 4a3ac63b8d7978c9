import { Component, inject } from '@angular/core';
import {
  I18nStore,
  inlineLoader,
  provideTranslations,
  sameShape,
  TranslatePipe,
} from 'ngx-i18n-store';
import ar from './i18n/ar.json';
import de from './i18n/de.json';
import en from './i18n/en.json';
import ja from './i18n/ja.json';
import pl from './i18n/pl.json';
import { NETWORK_MODE, NETWORK_MODES, type NetworkMode } from './network';

/** It brings its own translations, in the bundle: it has to stay readable when all else fails. */
@Component({
  selector: 'app-network-switch',
  imports: [TranslatePipe],
  viewProviders: [
    provideTranslations({
      name: 'network',
      namespace: false,
      loader: inlineLoader(sameShape('en', { en, de, pl, ar, ja })),
    }),
  ],
  template: `
    <fieldset>
      <legend>{{ 'networkLabel' | translate }}</legend>
      <div class="segmented">
        @for (option of options; track option) {
          <button type="button" [attr.aria-pressed]="option === mode()" (click)="choose(option)">
            {{ option | translate }}
          </button>
        }
      </div>
    </fieldset>
  `,
  styles: `
    fieldset {
      min-inline-size: 0;
      margin: 0;
      padding: 0;
      border: 0;
    }
    legend {
      margin-block-end: 0.5rem;
      padding: 0;
      color: var(--muted);
      font-size: 0.8125rem;
    }
    .segmented {
      display: flex;
    }
    button {
      padding-inline: 0.25rem;
    }
  `,
})
export class NetworkSwitch {
  protected readonly options = NETWORK_MODES;
  protected readonly mode = inject(NETWORK_MODE);
  private readonly i18n = inject(I18nStore);

  protected choose(mode: NetworkMode): void {
    this.mode.set(mode);
    if (mode !== 'failing' && this.i18n.errors().length) void this.i18n.reload();
  }
}

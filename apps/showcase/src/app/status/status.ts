import { Component, computed, inject, signal } from '@angular/core';
import {
  I18nStore,
  injectLanguageOptions,
  injectTranslationsReset,
  KeyTemplatePipe,
  type MessageKey,
  TranslatePipe,
} from 'ngx-i18n-store';
import { NetworkSwitch } from '../network/network-switch';
import { SECTIONS } from '../shell/sections';

@Component({
  selector: 'app-status',
  imports: [KeyTemplatePipe, NetworkSwitch, TranslatePipe],
  host: { class: 'page' },
  templateUrl: './status.html',
  styles: `
    .controls {
      align-items: end;
    }
    app-network-switch {
      flex: 0 1 20rem;
    }
    code {
      color: var(--muted);
      font-size: 0.75rem;
    }
    .page-name {
      margin-inline-end: 0.5rem;
    }
    .scopes {
      display: flex;
      flex-wrap: wrap;
      gap: 0.25rem;
      margin-block-start: 0.375rem;
    }
    .errors,
    output {
      overflow-wrap: anywhere;
    }
    output {
      font-weight: 600;
    }
  `,
})
export default class Status {
  protected readonly i18n = inject(I18nStore);
  protected readonly reset = injectTranslationsReset();
  protected readonly tones = { idle: '', loading: 'waiting', loaded: 'good', error: 'bad' };
  protected readonly sections = SECTIONS.map((section) => ({
    ...section,
    status: this.i18n.routeStatus(section.path),
  }));

  private readonly languages = injectLanguageOptions();
  protected readonly inMemory = computed(() =>
    this.languages().flatMap(({ language, name }) => {
      const dictionaries = [...(this.i18n.dictionaries().get(language) ?? [])].filter(
        // Angular's locale data loads as a scope too. The root is whole on the server, and here comes in parts.
        ([scope]) => scope && !scope.startsWith('@'),
      );
      const scopes = dictionaries.map(([scope]) => scope).sort();
      const count = dictionaries.reduce((sum, [, messages]) => sum + messages.size, 0);
      return count ? { language, name, scopes, count } : [];
    }),
  );

  protected readonly key = signal<MessageKey>('nav.orders');

  /** Whatever the visitor types is tried as a key. */
  protected lookUp(text: string): void {
    this.key.set(text.trim() as MessageKey);
  }
}

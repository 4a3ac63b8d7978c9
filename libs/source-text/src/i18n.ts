import {
  computed,
  inject,
  Injectable,
  InjectionToken,
  MissingTranslationStrategy,
  type Signal,
} from '@angular/core';
import type { MessageParams } from 'ngx-i18n-store/messages';
import { createTranslator, type I18nDef } from './create-translator';
import { SOURCE_TEXT_TRANSLATIONS } from './translations';

/** What `I18n` does about a text with no translation. The default is `Warning`. */
export const MISSING_TRANSLATION_STRATEGY =
  /* @__PURE__ */ new InjectionToken<MissingTranslationStrategy>('MISSING_TRANSLATION_STRATEGY', {
    factory: () => MissingTranslationStrategy.Warning,
  });

/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- a class cannot declare that its instances are callable */

export interface I18n {
  /** The translation of a text, which may hold `{{ }}` and ICU. It is reactive, like `t()`. */
  (text: string | I18nDef, params?: MessageParams | null): string;
  /** The same as a signal. The params may be a signal or a function. */
  signal(text: string | I18nDef, params?: MessageParams | (() => MessageParams)): Signal<string>;
}

/**
 * Translates texts that are written in the code, by the ids that Angular gives them.
 *
 * @example
 * private readonly i18n = inject(I18n);
 * readonly greeting = this.i18n.signal('Hello {{name}}', () => ({ name: this.name() }));
 */
@Injectable({ providedIn: 'root' })
export class I18n {
  constructor() {
    const translate = createTranslator(
      inject(SOURCE_TEXT_TRANSLATIONS),
      inject(MISSING_TRANSLATION_STRATEGY),
    );
    const signal: I18n['signal'] = (text, params) =>
      computed(() =>
        translate(text, typeof params === 'function' ? (params as () => MessageParams)() : params),
      );
    return Object.assign(translate, { signal });
  }
}

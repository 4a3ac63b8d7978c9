import { Inject, Injectable, InjectionToken } from '@angular/core';
import { I18nError } from 'ngx-i18n-store';
import { TRANSLOCO_CONFIG, type TranslocoConfig } from '../config/transloco-config';
import { coerceArray } from '../values/type-guards';

/** Names the languages to try when a dictionary fails to load. */
export interface TranslocoFallbackStrategy {
  getNextLangs(failedLang: string): string[];
}

/** The token of the fallback strategy. */
export const TRANSLOCO_FALLBACK_STRATEGY =
  /* @__PURE__ */ new InjectionToken<TranslocoFallbackStrategy>('TRANSLOCO_FALLBACK_STRATEGY');

/** The default strategy: it names the config's `fallbackLang`. */
@Injectable()
export class DefaultFallbackStrategy implements TranslocoFallbackStrategy {
  // eslint-disable-next-line @angular-eslint/prefer-inject -- Subclasses pass it to `super`.
  constructor(@Inject(TRANSLOCO_CONFIG) private readonly userConfig: TranslocoConfig) {}

  getNextLangs(): string[] {
    const { fallbackLang } = this.userConfig;
    if (fallbackLang) return coerceArray(fallbackLang);
    throw new I18nError(
      'invalid-setup',
      'A dictionary has failed to load, and the config names no fallbackLang. Name one, or give it [].',
    );
  }
}

import { I18nError } from 'ngx-i18n-store';

/** A dictionary and all its fallbacks have failed to load. */
export class TranslationLoadError extends I18nError {
  constructor(
    readonly lang: string,
    readonly fallbackLangs: string[],
    readonly isScope: boolean,
  ) {
    const remedy = isScope ? "Check the scope's name and its files" : 'Check the TranslocoLoader';
    super('load-failed', `Could not load "${lang}", nor any fallback language for it. ${remedy}.`);
    Object.assign(this, { name: 'TranslationLoadError' });
  }
}

import { inject } from '@angular/core';
import { type EmptyFeatureResult, type SignalStoreFeature, withProps } from '@ngrx/signals';
import type { I18nError, MessageParams, MessageSyntax } from 'ngx-i18n-store/messages';
import type { Observable } from 'rxjs';
import { storeError } from '../errors/store-error';
import type { Answer, LoadRequest } from '../loading/loader';
import type { Layer, TranslateOptions } from '../lookup/layer';
import { I18N_CONFIG, type I18nConfig } from './i18n-config';

/**
 * The steps that a `withX()` feature may wrap or replace. The core calls each through this object
 * and knows no feature, which is why an unused feature costs no bytes.
 */
export interface Seams {
  /** The syntax of scopes that name none. */
  syntax: MessageSyntax | undefined;
  /** The language to start in, if not the default. */
  firstLanguage?: () => string | undefined;
  /** Maps a tag from outside before it is matched. */
  guard?: (tag: string) => string;
  /** One try at loading a dictionary. */
  load: (request: LoadRequest) => Observable<Answer>;
  setLanguage: (tag: string) => Promise<boolean>;
  translate: (
    layer: Layer,
    key: unknown,
    params?: MessageParams | null,
    options?: TranslateOptions,
  ) => string;
  /** Called once for a missing key; what it returns is shown. */
  missing: (key: string, language: string) => string | undefined;
  report: (error: I18nError) => void;
}

export interface SeamsFeature extends EmptyFeatureResult {
  props: { config: I18nConfig; seams: Seams };
}

export function withSeams(): SignalStoreFeature<EmptyFeatureResult, SeamsFeature> {
  return withProps(() => {
    const config = inject(I18N_CONFIG);
    // The features that own `load`, `setLanguage` and `translate` fill them in.
    const seams = {
      syntax: config.syntax,
      report: (error) => console.warn(error),
      missing: (key, language) =>
        void seams.report(storeError('missing-key', `No message "${key}" for "${language}"`)),
    } as Seams;
    return { config, seams };
  });
}

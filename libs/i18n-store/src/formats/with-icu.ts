import { inject, provideAppInitializer } from '@angular/core';
import {
  icuCompiler,
  type IcuOptions,
  internalRemember as remember,
} from 'ngx-i18n-store/messages';
import { injectWindow } from '../server/inject-window';
import { type I18nFeature, i18nFeature } from '../store/i18n-feature';
import { InternalStore } from '../store/internal-store';

/** The options of `withIcu`. */
export interface IcuFeatureOptions extends IcuOptions {
  /** A broken message or a missing param throws where it is shown, in place of being reported. */
  readonly throwOnError?: boolean;
}

/** Reads messages with ICU options, in every scope that names no syntax of its own. */
export function withIcu(options: IcuFeatureOptions): I18nFeature {
  const compiled = new Map<string, unknown>();
  const feature = i18nFeature(({ seams, config }) => {
    const syntax = config.syntax === 'icu' ? 'icu' : 'auto';
    const compile = icuCompiler({ syntax, ...options });
    // A server makes a store for each request, and a compiled message holds nothing of a request.
    seams.syntax = injectWindow()
      ? compile
      : (source, { language }) =>
          remember(compiled, `${syntax} ${language} ${source}`, () =>
            compile(source, { language }),
          );
  });
  if (!options.throwOnError) return feature;
  // An app initializer, so that it wraps `withErrorReporter` whatever their order.
  return { providers: [...feature.providers, provideAppInitializer(throwMessageErrors)] };
}

function throwMessageErrors(): void {
  const { seams } = inject(InternalStore);
  const { report } = seams;
  seams.report = (error) => {
    if (['invalid-message', 'missing-param', 'reference-limit'].includes(error.code)) throw error;
    report(error);
  };
}

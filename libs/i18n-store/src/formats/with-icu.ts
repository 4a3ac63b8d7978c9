import { inject, provideAppInitializer } from '@angular/core';
import { icuCompiler, type IcuOptions } from 'ngx-i18n-store/messages';
import { type I18nFeature, i18nFeature } from '../store/i18n-feature';
import { InternalStore } from '../store/internal-store';

/** The options of `withIcu`. */
export interface IcuFeatureOptions extends IcuOptions {
  /** A broken message or a missing param throws where it is shown, in place of being reported. */
  readonly throwOnError?: boolean;
}

/** Reads messages with ICU options, in every scope that names no syntax of its own. */
export function withIcu(options: IcuFeatureOptions): I18nFeature {
  const feature = i18nFeature(({ seams, config }) => {
    seams.syntax = icuCompiler({ syntax: config.syntax === 'icu' ? 'icu' : 'auto', ...options });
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

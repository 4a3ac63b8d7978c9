import { inject } from '@angular/core';
import {
  icuCompiler,
  type IcuOptions,
  type MessageCompiler,
  internalRemember as remember,
} from 'ngx-i18n-store/messages';
import { createI18nFeature, type I18nFeature, InternalStore } from '../core';
import { injectWindow } from '../platform/inject-window';
import { injectFormats, MESSAGE_TIME_ZONE } from './format-options';

/** A server of a large site shows this many messages, over all its languages, before it starts afresh. */
const MAX_SHARED_MESSAGES = 50_000;
const MESSAGE_FAULTS = ['invalid-message', 'missing-param', 'reference-limit'];

/** The options of `withIcu`. */
export interface IcuFeatureOptions extends IcuOptions {
  /** A broken message or a missing param throws where it is shown, in place of being reported. */
  readonly throwOnError?: boolean;
}

/** Reads messages with ICU options, in every scope that names no syntax of its own. */
export function withIcu(options: IcuFeatureOptions): I18nFeature {
  // A server makes a store for each request, and a compiled message holds nothing of a request.
  const compiled = new Map<string, unknown>();

  function injectCompiler(): MessageCompiler {
    const syntax = inject(InternalStore).config.syntax === 'icu' ? 'icu' : 'auto';
    const currency = options.currency ?? injectFormats().currency;
    const compile = icuCompiler({ syntax, ...options, currency });
    if (injectWindow()) return compile;
    return (source, target) => {
      const id = `${syntax} ${currency} ${target.language} ${target.locale} ${target.timeZone} ${source}`;
      return remember(compiled, id, () => compile(source, target), MAX_SHARED_MESSAGES);
    };
  }

  return createI18nFeature({
    name: 'icu',
    phase: 'supply',
    providers: [{ provide: MESSAGE_TIME_ZONE, useValue: options.timeZone }],
    setUp() {
      const store = inject(InternalStore);
      const syntax = injectCompiler();
      return {
        compile(request, next) {
          if (store.scopeOf(request.scope)?.syntax) return next(request);
          // Not a spread, which Angular's builder turns into a slow helper: this runs for each message.
          return next(Object.assign({}, request, { syntax }));
        },
        shouldThrow: (error, next) =>
          (!!options.throwOnError && MESSAGE_FAULTS.includes(error.code)) || next(error),
      };
    },
  });
}

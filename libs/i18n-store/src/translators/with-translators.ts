import { inject } from '@angular/core';
import { I18nError, internalPrintParam } from 'ngx-i18n-store/messages';
import {
  createI18nFeature,
  type I18nFeature,
  type I18nFeatureTools,
  InternalStore,
  type TranslateRequest,
} from '../core';
import { injectBuiltInTranslators } from './built-in-translators';
import { narrowLanguages } from './narrow-languages';
import type { Translator, TranslatorContext } from './translator';

const SUBJECT = 'A translator';

/**
 * Lets the pipe, the directive and `translate` take any value, and has the best translator turn it
 * into text. `{ en, de }` maps, dates, enum items and `keyParam`s are built in. A string is always a
 * key, and meets no translator. A function that makes a translator runs in an injection context.
 */
export function withTranslators(...given: (Translator | (() => Translator))[]): I18nFeature {
  return createI18nFeature({
    name: 'translators',
    setUp(tools) {
      const store = inject(InternalStore);
      const own = given.flatMap((translator) =>
        typeof translator === 'function' ? (tools.run(SUBJECT, translator) ?? []) : translator,
      );
      const translators = [...injectBuiltInTranslators(), ...narrowLanguages(store, own)];

      return {
        translate(request, next) {
          const { key: value } = request;
          if (typeof value === 'string' || value === null || value === undefined)
            return next(request);
          const best = bestMatch(translators, value, tools);
          if (best) {
            const context = contextOf(store, request);
            const text = tools.run(SUBJECT, () => best.translate(value, context));
            return text ?? internalPrintParam(value);
          }
          const text = internalPrintParam(value);
          const problem = `No translator takes ${text}. Pass a key, or add one to withTranslators().`;
          tools.reportOnce(new I18nError('no-translator', problem));
          return text;
        },
      };
    },
  });
}

function contextOf(
  store: InternalStore,
  { layer, params, options }: TranslateRequest,
): TranslatorContext {
  const languages = store.chainFor(options) ?? store.chain();
  return {
    language: languages[0] as string,
    languages,
    params,
    translate: (inner, innerParams) => layer.translate(inner, innerParams, options),
    has: (key) => !!layer.find(key, options),
  };
}

function bestMatch(
  translators: readonly Translator[],
  value: unknown,
  tools: I18nFeatureTools,
): Translator | undefined {
  let best;
  let highest = 0;
  for (const translator of translators) {
    const score = tools.run(SUBJECT, () => translator.match(value)) ?? -1;
    if (score >= highest) {
      best = translator;
      highest = score;
    }
  }
  return best;
}

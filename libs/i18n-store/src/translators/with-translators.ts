import { patchState } from '@ngrx/signals';
import {
  I18nError,
  internalPrintParam,
  internalLanguageLineage as languageLineage,
} from 'ngx-i18n-store/messages';
import { reportOnce } from '../lookup/report-once';
import { type I18nFeature, i18nFeature } from '../store/i18n-feature';
import type { InternalStore } from '../store/internal-store';
import { injectBuiltInTranslators } from './built-in-translators';
import type { Translator } from './translator';

/**
 * Lets the pipe, the directive and `translate` take any value, and has the best translator turn it
 * into text. `{ en, de }` maps, dates, enum items and `keyParam`s are built in. A string is always a
 * key, and meets no translator. A function that makes a translator runs in an injection context.
 */
export function withTranslators(...given: (Translator | (() => Translator))[]): I18nFeature {
  return i18nFeature((store) => {
    const { seams } = store;
    const own = given.map((translator) =>
      typeof translator === 'function' ? translator() : translator,
    );
    const translators = [...injectBuiltInTranslators(), ...narrowLanguages(store, own)];
    const reported = new Map<string, undefined>();
    const { translate } = seams;

    seams.translate = (layer, value, params, options) => {
      if (typeof value === 'string' || value === null || value === undefined) {
        return translate(layer, value, params, options);
      }
      const languages = options?.language
        ? store.chainOf(store.require(options.language))
        : store.chain();
      const best = bestMatch(translators, value);
      if (best) {
        return best.translate(value, {
          language: languages[0] as string,
          languages,
          params,
          translate: (inner, innerParams) => layer.translate(inner, innerParams, options),
          has: (key) => !!store.find(layer, key),
        });
      }
      const text = internalPrintParam(value);
      const problem = `No translator takes ${text}. Pass a key, or add one to withTranslators().`;
      reportOnce(reported, text, () => void seams.report(new I18nError('no-translator', problem)));
      return text;
    };
  });
}

function bestMatch(translators: readonly Translator[], value: unknown): Translator | undefined {
  let best;
  let highest = 0;
  for (const translator of translators) {
    const score = translator.match(value);
    if (score >= highest) [best, highest] = [translator, score];
  }
  return best;
}

/** Offers only the languages that all translators support, and gives the translators that support any. */
function narrowLanguages(store: InternalStore, translators: readonly Translator[]): Translator[] {
  return translators.filter(({ languages }, index) => {
    if (!languages) return true;
    const listed = (store.listed() ?? languages).filter(
      (language) => languageLineage(language, languages).length,
    );
    const [first] = listed;
    if (!first) {
      const problem = `Translator ${index + 1} supports none of the languages on offer, so it is not used. Widen its \`languages\`.`;
      // Later, so that a `withErrorReporter` hears of it wherever it stands in the list.
      queueMicrotask(() => store.seams.report(new I18nError('no-translator', problem)));
      return false;
    }
    store.listed.set(listed);
    patchState(store, ({ language }) => ({
      language: listed.includes(language) ? language : first,
    }));
    return true;
  });
}

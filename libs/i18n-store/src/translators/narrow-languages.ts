import { I18nError, internalLanguageLineage as languageLineage } from 'ngx-i18n-store/messages';
import type { InternalStore } from '../core';
import type { Translator } from './translator';

/** Offers only the languages that all translators support, and gives the translators that support any. */
export function narrowLanguages(
  store: InternalStore,
  translators: readonly Translator[],
): Translator[] {
  return translators.filter(({ languages }, index) => {
    if (!languages) return true;
    const listed = (store.settings().listed ?? languages).filter(
      (language) => languageLineage(language, languages).length,
    );
    const [first] = listed;
    if (!first) {
      const problem = `Translator ${index + 1} supports none of the languages on offer, so it is not used. Widen its \`languages\`.`;
      store.report(new I18nError('no-translator', problem));
      return false;
    }
    const { shown, defaultLanguage } = store.settings();
    const keep = (language: string): string => (listed.includes(language) ? language : first);
    store.update(() => {
      store.configure({ listed, defaultLanguage: keep(defaultLanguage) });
      store.show(keep(shown));
    });
    return true;
  });
}

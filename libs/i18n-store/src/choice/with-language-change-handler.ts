import { inject, Injector, runInInjectionContext } from '@angular/core';
import { firstValueFrom, isObservable, type Observable } from 'rxjs';
import { type I18nFeature, i18nFeature } from '../store/i18n-feature';
import { resolveTag } from './resolve-tag';

/**
 * Decides on a switch, in an injection context: `true` confirms it, `false` vetoes it, and a tag
 * replaces it. It is not asked about the first language.
 */
export type LanguageChangeHandler = (change: {
  from: string;
  to: string;
}) => boolean | string | Promise<boolean | string> | Observable<boolean | string>;

/** Has each switch decided on before anything is fetched for it. */
export function withLanguageChangeHandler(handler: LanguageChangeHandler): I18nFeature {
  return i18nFeature((store) => {
    const injector = inject(Injector);
    const { setLanguage } = store.seams;
    let calls = 0;

    store.seams.setLanguage = async (tag) => {
      const [from, to] = [store.language(), resolveTag(store, tag)];
      if (!to) return setLanguage(tag);
      const call = ++calls;
      if (to === from || to === store.pendingLanguage()) return setLanguage(tag);

      const answer = runInInjectionContext(injector, () => handler({ from, to }));
      const decision = await (isObservable(answer)
        ? firstValueFrom(answer, { defaultValue: false })
        : answer);
      if (!decision || call !== calls) return false;
      return setLanguage(decision === true ? tag : decision);
    };
  });
}

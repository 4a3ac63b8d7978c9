import { ApplicationRef, inject } from '@angular/core';
import type { FlatDictionary } from 'ngx-i18n-store/messages';
import { of } from 'rxjs';
import {
  type I18nFeatureTools,
  type I18nHooks,
  InternalStore,
  LOADER_MEMORY,
  loadId,
} from '../core';
import { PARTIAL_ROOT } from '../parts/partial-root';
import { RENDERED_PAGE } from '../platform/rendered-page';
import type { HandedPart, Handover } from './handover';

/** Answers the browser's first loads from the handover, and starts in the server's language. */
export function unpackHandover(handover: Handover, tools: I18nFeatureTools): I18nHooks {
  const store = inject(InternalStore);
  const page = inject(RENDERED_PAGE);
  // In the loaders' memory, so that `reload()` drops what is left of it.
  const memory = inject(LOADER_MEMORY);
  const whole = handover.dictionaries.map(
    ([id, messages]) => [id, messages && new Map(messages)] as const,
  );
  memory.set(
    unpackHandover,
    new Map([...whole, ...(handover.parts ? partsOf(handover.parts, handover.hasMissed) : [])]),
  );

  return {
    load(request, next) {
      const handed = memory.get(unpackHandover) as Map<string, FlatDictionary | null> | undefined;
      const id = loadId(request);
      const dictionary = handed?.get(id);
      handed?.delete(id);
      return dictionary === undefined ? next(request) : of(dictionary);
    },

    firstLanguage(request, next) {
      const rendered = store.match(handover.language);
      const wanted = next(request);
      if (!rendered || request.failed.includes(rendered)) {
        page.set({ language: handover.language });
        return wanted;
      }
      const showWanted = (): Promise<boolean> => tools.suggest(wanted ?? rendered);
      page.set({ language: rendered, wanted, showWanted });
      // The browser may know better, as from its storage; but hydration comes first.
      if (wanted && wanted !== rendered) {
        void inject(ApplicationRef)
          .whenStable()
          .then(() => {
            if (store.language() === rendered && !store.pendingLanguage()) void showWanted();
          });
      }
      return rendered;
    },
  };
}

function partsOf(
  parts: readonly HandedPart[],
  hasMissed = false,
): (readonly [string, FlatDictionary])[] {
  const root = inject(PARTIAL_ROOT);
  let first: readonly string[] | undefined;
  /** They hold the text of the first page that the router finds, and perhaps of no other. */
  function lacks(): boolean {
    first ??= root.pages();
    return !!root.pages()?.some((page) => !first?.includes(page));
  }
  if (hasMissed) root.noteMiss();
  return parts.map(([id, messages]) => [id, root.dictionary(messages, lacks)]);
}

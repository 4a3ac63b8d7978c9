import { ApplicationRef, inject, makeStateKey, TransferState } from '@angular/core';
import { of } from 'rxjs';
import {
  createI18nFeature,
  type I18nFeature,
  type I18nFeatureTools,
  type I18nHooks,
  InternalStore,
  LOADER_MEMORY,
  loadId,
} from '../core';
import { injectWindow } from '../platform/inject-window';
import { RENDERED_PAGE } from '../platform/rendered-page';
import { isShareable } from './is-shareable';

/** What the server hands to the browser. Cached pages outlive a deploy, so it has a version. */
interface Handover {
  readonly format: 1;
  readonly language: string;
  /** By `loadId`; `null` where there is no such dictionary. */
  readonly dictionaries: readonly (readonly [id: string, messages: [string, string][] | null])[];
}

/**
 * Hands the language and the dictionaries that the server used to the browser, whose first frame is
 * then the same and needs no request. It belongs in the config that both share.
 */
export function withServerRendering(): I18nFeature {
  return createI18nFeature({ name: 'server-rendering', phase: 'override', setUp: handOver });
}

function handOver(tools: I18nFeatureTools): I18nHooks | undefined {
  const store = inject(InternalStore);
  const transfer = inject(TransferState);
  const key = makeStateKey<Handover | null>('ngx-i18n-store');
  if (!injectWindow()) {
    transfer.onSerialize(key, () => pack(store));
    return undefined;
  }

  const handover = transfer.get(key, null);
  transfer.remove(key);
  return handover?.format === 1 ? unpack(store, handover, tools) : undefined;
}

function pack(store: InternalStore): Handover {
  const dictionaries = store
    .loads()
    .filter(({ status, scope }) => status === 'loaded' && isShareable(store, scope))
    .map((load) => [loadId(load), load.dictionary ? [...load.dictionary] : null] as const);
  return { format: 1, language: store.language(), dictionaries };
}

function unpack(store: InternalStore, handover: Handover, tools: I18nFeatureTools): I18nHooks {
  // In the loaders' memory, so that `reload()` drops what is left of it.
  const memory = inject(LOADER_MEMORY);
  const page = inject(RENDERED_PAGE);
  memory.set(unpack, new Map(handover.dictionaries));

  return {
    load(request, next) {
      const handed = memory.get(unpack) as Map<string, [string, string][] | null> | undefined;
      const id = loadId(request);
      const messages = handed?.get(id);
      handed?.delete(id);
      return messages === undefined ? next(request) : of(messages && new Map(messages));
    },

    firstLanguage(request, next) {
      const rendered = store.match(handover.language);
      const wanted = next(request);
      if (!rendered || request.failed.includes(rendered)) {
        page.set({ language: handover.language });
        return wanted;
      }
      page.set({ language: rendered, wanted });
      // The browser may know better, as from its storage; but hydration comes first.
      if (wanted && wanted !== rendered) {
        void inject(ApplicationRef)
          .whenStable()
          .then(() => {
            if (store.language() === rendered && !store.pendingLanguage())
              void tools.suggest(wanted);
          });
      }
      return rendered;
    },
  };
}

import {
  ApplicationRef,
  inject,
  makeStateKey,
  provideAppInitializer,
  TransferState,
} from '@angular/core';
import { of } from 'rxjs';
import { switchQuietly } from '../choice/switch-quietly';
import { loadId } from '../loading/load';
import { LOADER_MEMORY } from '../loading/loader-memory';
import type { I18nFeature } from '../store/i18n-feature';
import { InternalStore } from '../store/internal-store';
import { injectWindow } from './inject-window';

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
  // An app initializer, so that it wraps the other features whatever their order.
  return { providers: [provideAppInitializer(handOver)] };
}

function handOver(): void {
  const store = inject(InternalStore);
  const transfer = inject(TransferState);
  const key = makeStateKey<Handover | null>('ngx-i18n-store');
  if (!injectWindow()) return transfer.onSerialize(key, () => pack(store));

  const handover = transfer.get(key, null);
  transfer.remove(key);
  if (handover?.format === 1) unpack(store, handover);
}

function pack(store: InternalStore): Handover {
  const dictionaries = [...store.loads()]
    // Scopes named `@…` load code, which the browser has to run for itself.
    .filter(([, { status, scope }]) => status === 'loaded' && !scope.startsWith('@'))
    .map(([id, { language, scope }]) => {
      const dictionary = store.dictionaries().get(language)?.get(scope);
      return [id, dictionary ? [...dictionary] : null] as const;
    });
  return { format: 1, language: store.language(), dictionaries };
}

function unpack(store: InternalStore, handover: Handover): void {
  const { seams } = store;
  const { load, firstLanguage } = seams;
  const memory = inject(LOADER_MEMORY);
  const application = inject(ApplicationRef);
  memory.set(unpack, new Map(handover.dictionaries));

  seams.load = (request) => {
    const handed = memory.get(unpack) as Map<string, [string, string][] | null> | undefined;
    const id = loadId(request.language, request.scope);
    const messages = handed?.get(id);
    handed?.delete(id);
    return messages === undefined ? load(request) : of(messages && new Map(messages));
  };

  seams.firstLanguage = () => {
    const [rendered, wanted] = [store.match(handover.language), firstLanguage?.()];
    // The browser may know better, as from its storage; but hydration comes first.
    if (rendered && wanted && wanted !== rendered) {
      void application.whenStable().then(() => {
        if (store.language() === rendered && !store.pendingLanguage())
          void switchQuietly(store, wanted);
      });
    }
    return rendered ?? wanted;
  };
}

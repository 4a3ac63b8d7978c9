import { afterNextRender, DestroyRef, inject, InjectionToken, Injector } from '@angular/core';
import { Router } from '@angular/router';
import { InternalStore, rereadText, watchStore } from '../core';
import { injectWindow } from '../platform/inject-window';
import { followPages } from './follow-pages';
import { type Entries, WatchedDictionary } from './watched-dictionary';
import { watcherOf } from './watcher-of';

declare const ngDevMode: unknown;

/**
 * Looks after root dictionaries that are not whole. Whenever one needs more, it has the store load it
 * again, so the store's time-outs, retries and waits hold for parts as they do for any dictionary.
 */
export interface PartialRoot {
  /** The pages that are shown or being entered; nothing until the router has found the first. */
  pages(): readonly string[] | undefined;
  /** Whether the next load of a language is to bring all its text. */
  wantsAll(language: string): boolean;
  /** Notes that a key was read which lies outside the parts in use. From then on, every load is whole. */
  noteMiss(key?: string): void;
  /** A dictionary that answers for the keys of its entries, and awaits all others. */
  dictionary(
    entries: Entries,
    lacks: () => boolean,
    onRead?: (key: string) => void,
  ): WatchedDictionary;
}

export const PARTIAL_ROOT = /* @__PURE__ */ new InjectionToken('PARTIAL_ROOT', {
  factory: createPartialRoot,
});

/** Under `emptyIsMissing`, an empty message would fall back. This character shows as nothing. */
const WORD_JOINER = '\u2060';

function createPartialRoot(): PartialRoot {
  const store = inject(InternalStore);
  const injector = inject(Injector);
  const owner = inject(DestroyRef);
  const window = injectWindow();
  /** The languages whose rest is on its way unannounced, because the page is idle. */
  const completing = new Set<string>();
  let shown: readonly string[] | undefined;
  let entering: readonly string[] | undefined;
  let hasMissed = false;
  let language = store.language();

  const isPartial = (tag: string): boolean => !!watcherOf(store.loadOf(tag, '')?.dictionary)?.lacks;

  const isAbsent = (tag: string): boolean => store.loadOf(tag, '')?.dictionary === undefined;

  function lacksText(tag: string): boolean {
    const load = store.loadOf(tag, '');
    return !!(load?.awaited || watcherOf(load?.dictionary)?.lacks?.());
  }

  function loadWhatIsLacking(): void {
    for (const tag of new Set(store.wanted())) {
      const load = store.loadOf(tag, '');
      if (!load || !isPartial(tag) || load.status === 'loading') continue;
      if (!hasMissed && !watcherOf(load.dictionary)?.lacks?.()) continue;
      const isOnItsWay = completing.delete(tag) && hasMissed && load.status === 'loaded';
      if (isOnItsWay) store.record({ ...load, status: 'loading' });
      else store.request({ language: tag, scope: '' });
    }
  }

  function complete(): void {
    if (owner.destroyed || store.pendingLanguage() || injector.get(Router).currentNavigation())
      return;
    for (const tag of store.chain()) {
      const load = store.loadOf(tag, '');
      // Not after a failure: an idle page would try for ever.
      if (load?.status !== 'loaded' || !isPartial(tag) || completing.has(tag)) continue;
      completing.add(tag);
      store.request({ language: tag, scope: '' });
      // Nobody waits for it, so it must start no spinner and hold no switch.
      if (store.loadOf(tag, '')?.status === 'loading')
        store.record({ language: tag, scope: '', status: 'loaded', dictionary: load.dictionary });
    }
  }

  function completeWhenIdle(): void {
    if (!window || owner.destroyed || !store.chain().some(isPartial)) return;
    const later = window.requestIdleCallback?.bind(window) ?? window.setTimeout.bind(window);
    afterNextRender(() => void later(complete), { injector });
  }

  /** A switch back would take such a dictionary for loaded, whatever page is shown by then. */
  function dropUnwanted(): void {
    for (const load of store.loads([''])) {
      if (store.wanted().includes(load.language) || !isPartial(load.language)) continue;
      completing.delete(load.language);
      store.forget(load);
    }
  }

  function noteMiss(key?: string): void {
    if (hasMissed) return;
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && key)
      console.log(
        `"${key}" is in no part of this page, so all of the text is fetched. To spare that, list it under "shellKeys".`,
      );
    hasMissed = true;
    // Not at once: a view is being drawn.
    queueMicrotask(loadWhatIsLacking);
  }

  watchStore(store, (changes) => {
    const hasAnswer = changes.some(({ load }) => load?.status === 'loaded' && !load.scope);
    const hasSwitched = language !== store.language();
    language = store.language();
    if (changes.some(({ load }) => !load)) dropUnwanted();
    if (hasAnswer || hasSwitched) completeWhenIdle();
  });

  function follow(): void {
    if (owner.destroyed) return;
    followPages(injector.get(Router), {
      entering(pages) {
        entering = pages;
        // The first navigation follows a start that has just had its tries.
        if (shown) store.need([''], store.chain().filter(isAbsent));
        loadWhatIsLacking();
        // After a miss the rest is on its way, which a page that has its parts need not wait for.
        return store.wanted().some(lacksText) ? store.settled(['']) : undefined;
      },
      shown(pages) {
        const before = [...(shown ?? []), ...(entering ?? [])];
        shown = pages;
        entering = undefined;
        // Text of a page that was left may live on, as in a breadcrumb. Read again, it counts as a miss.
        if (!hasMissed && before.some((page) => !pages.includes(page))) rereadText(store);
        completeWhenIdle();
      },
    });
  }

  // A loader may be called while the router is being made, as by a title strategy.
  queueMicrotask(follow);
  const retry = (): void => store.need([''], store.chain());
  window?.addEventListener('online', retry);
  owner.onDestroy(() => window?.removeEventListener('online', retry));

  return {
    noteMiss,
    pages: () => (shown ?? entering) && [...(shown ?? []), ...(entering ?? [])],
    wantsAll: (tag) => hasMissed || completing.has(tag) || !store.wanted().includes(tag),

    dictionary(entries, lacks, onRead) {
      const list = [...entries];
      const known = new Set(list.map(([key]) => key));
      // `shop.` with no message says that the root has nothing below it.
      const foreign = list.flatMap(([key, message]) =>
        message === null && key.endsWith('.') ? key : [],
      );
      return new WatchedDictionary(list, {
        blank: store.config.emptyIsMissing ? WORD_JOINER : '',
        lacks,
        awaits(key) {
          onRead?.(key);
          if (known.has(key) || foreign.some((prefix) => `${key}.`.startsWith(prefix)))
            return false;
          if (!isOfLoadingScope(store, key)) noteMiss(key);
          return true;
        },
      });
    },
  };
}

/** Such a key is read again when its scope has answered, which will as a rule have it. */
function isOfLoadingScope(store: InternalStore, key: string): boolean {
  return store
    .inUse()
    .some(
      (scope) =>
        scope &&
        key.startsWith(store.prefixOf(scope)) &&
        store.chain().some((language) => store.loadOf(language, scope)?.awaited),
    );
}

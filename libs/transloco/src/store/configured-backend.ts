import { inject, untracked } from '@angular/core';
import {
  I18nStore,
  type InternalStore,
  internalWatchStore,
  internalWhenStore,
  type Loader,
} from 'ngx-i18n-store';
import { defer, finalize, map, type Observable, Subject } from 'rxjs';
import type { InlineLoader, Translation } from '../config/types';
import { askLoader } from '../plugins/loader';
import { getLangFromScope, getScopeFromLang, pathOf, payloadOf } from '../values/paths';
import { flatten } from '../values/trees';
import type { Backend, BackendOwner } from './backend';
import { mergedMessages, translationOf } from './merged-messages';

/** Leaves loading and switching to a store that `provideI18nStore` set up. Each scope is one of the store's. */
export function configuredBackend(owner: BackendOwner): Backend {
  const store = inject(I18nStore) as InternalStore;
  const textChanges = new Subject<void>();
  /** The scopes that Transloco's API has named, as opposed to the store's own. */
  const ownScopes = new Set<string>();

  function isTranspiled(scope: string): boolean {
    const definition = store.scopeOf(scope);
    if (definition?.syntax ?? store.config.syntax) return false;
    return ownScopes.has(scope) || !definition?.loader;
  }

  function loaderFor(inline?: InlineLoader): Loader | undefined {
    if (!inline && (store.config.loader !== undefined || !owner.loader)) return undefined;
    return ({ language, scope }) =>
      askLoader(owner.loader, pathOf(scope, language), scope ? { scope } : undefined, inline).pipe(
        map((answer) =>
          typeof answer === 'object'
            ? owner.interceptor.preSaveTranslation(flatten(answer), language)
            : answer,
        ),
      );
  }

  function hold(name: string, inline?: InlineLoader, alias?: string): () => void {
    // The store keeps a scope's first namespace, so this cannot wait for a template to name it.
    if (alias) (owner.config.scopeMapping ??= {})[name] = alias;
    ownScopes.add(name);
    const namespace = name && owner.aliasOf(name);
    return untracked(() => store.hold([{ name, namespace, loader: loaderFor(inline) }]));
  }

  function load(path: string, inline?: InlineLoader): Observable<Translation> {
    const scope = getScopeFromLang(path);
    const language = store.require(getLangFromScope(path));
    const release = hold(scope, inline);
    // A language that is neither shown nor on its way has to be named, or the store drops its loads.
    if (!store.wanted().includes(language)) store.chainFor({ language });
    const chain = store.chainOf(language);
    // What has failed is asked for again by the store's rules, and not by each template.
    store.need(
      [scope],
      chain.filter((tag) => !store.loadOf(tag, scope)),
    );
    const isThere = (): boolean => !chain.some((tag) => store.loadOf(tag, scope)?.awaited);
    return internalWhenStore(store, isThere).pipe(
      map(() => translationOf(store.dictionary(language, scope))),
      finalize(release),
    );
  }

  const messages = mergedMessages(store, isTranspiled);
  hold('');
  if (!store.config.defaultLanguage) takeDefaultLanguage(store, owner.config.defaultLang);
  if (owner.active.value !== store.language()) owner.announce(store.language());

  internalWatchStore(store, (changes) => {
    for (const { load } of changes) {
      if (!load) continue;
      const payload = payloadOf(pathOf(load.scope, load.language));
      if (load.status === 'loaded')
        owner.events.next({ type: 'translationLoadSuccess', wasFailure: false, payload });
      if (load.status === 'error') owner.events.next({ type: 'translationLoadFailure', payload });
    }
    if (owner.active.value !== store.language()) owner.announce(store.language());
    const isShown = (language = ''): boolean => store.chain().includes(language);
    const hasNewText = changes.some(
      ({ load, language, isGlobal }) =>
        isGlobal || isShown(language) || (load?.status === 'loaded' && isShown(load.language)),
    );
    if (hasNewText) textChanges.next();
  });

  return {
    store,
    textChanges,
    isTranspiled,
    hold,
    messagesOf: (language) => messages.of(untracked(() => store.match(language)) ?? language),
    fallbacksOf: (language) => untracked(() => store.chainOf(language).slice(1)),
    load: (path, { inlineLoader }) => defer(() => untracked(() => load(path, inlineLoader))),
    repeatActiveLang: () => owner.announce(owner.active.value),
    wake: () => undefined,
    wakeSoon: () => undefined,

    setActiveLang(language) {
      store.setLanguage(language).catch((error) => {
        // The store has reported a failed load already.
        if (error?.code !== 'load-failed' && error?.code !== 'no-dictionary') store.report(error);
      });
    },

    write(language, flat) {
      store.setMessages(language, owner.interceptor.preSaveTranslation(flat, language));
    },

    all() {
      const languages = [...untracked(store.snapshot).keys()];
      return new Map(languages.map((language) => [language, messages.of(language).translation]));
    },
  };
}

function takeDefaultLanguage(store: InternalStore, tag: string): void {
  const language = store.match(tag);
  if (!language) return;
  const { fallbackLanguages: named } = store.config;
  const fallbacks = named?.length === 0 ? [] : [...(named ?? []), language];
  store.configure({ defaultLanguage: language, fallbacks });
  store.show(language);
}

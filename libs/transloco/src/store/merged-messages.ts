import { untracked } from '@angular/core';
import {
  internalDefineMember as put,
  internalRestoreArrays as restoreArrays,
  type InternalStore,
  internalWatchStore,
} from 'ngx-i18n-store';
import type { FlatDictionary } from 'ngx-i18n-store/messages';
import type { Translation } from '../config/types';
import { flattenInto, ownValue, unflatten } from '../values/trees';
import { FlatTranslation } from './flat-translation';

/** All the messages that the store has in one language, as Transloco would keep them. */
export interface MergedMessages {
  readonly translation: Translation;
  /** The keys whose messages are not for the transpiler. */
  readonly storeKeys: ReadonlySet<string>;
  /** Whether a scope has a key or a subtree, so that the root dictionary need not be asked. */
  isInScope(key: string): boolean;
}

/** Gives a function for the messages of a language. It merges them anew only after a change. */
export function mergedMessages(
  store: InternalStore,
  isTranspiled: (scope: string) => boolean,
  ownRoot: (language: string) => Translation | undefined = () => undefined,
): { of(language: string): MergedMessages; forget(): void } {
  const known = new Map<string, MergedMessages>();
  internalWatchStore(store, (changes) => {
    for (const { load, language = load?.language, isGlobal } of changes) {
      if (isGlobal) known.clear();
      else if (language) known.delete(language);
    }
  });

  function merge(language: string): MergedMessages {
    const own = ownRoot(language);
    const storeKeys = new Set<string>();
    // Farthest first, so that the nearest wins as it does in the store.
    const scopes = [...store.namespaces]
      .sort(([a], [b]) => a.length - b.length)
      .flatMap(([, names]) => [...names].reverse());
    const sources = [...scopes, null].flatMap((scope) => {
      const dictionary = store.dictionary(language, scope);
      return dictionary && !(dictionary instanceof FlatTranslation)
        ? { scope: scope ?? '', dictionary }
        : [];
    });
    if (!sources.length) return { translation: own ?? {}, storeKeys, isInScope: () => false };

    const overrides = store.dictionary(language, null);
    const translation = { ...own };
    for (const { scope, dictionary } of sources) {
      const prefix = store.prefixOf(scope);
      // What `setMessages` has added changes in place.
      const flat = dictionary === overrides ? withArrays(dictionary) : translationOf(dictionary);
      for (const [name, value] of Object.entries(flat)) {
        put(translation, prefix + name, value);
        if (isTranspiled(scope)) storeKeys.delete(prefix + name);
        else storeKeys.add(prefix + name);
      }
    }
    const prefixes = sources.flatMap(({ scope }) => store.prefixOf(scope) || []);
    const isInScope = (key: string): boolean =>
      !!overrides?.has(key) ||
      prefixes.some((prefix) => `${key}.`.startsWith(prefix) && hasKeyOrSubtree(translation, key));
    return { translation, storeKeys, isInScope };
  }

  return {
    forget: () => known.clear(),
    of(language) {
      const messages = known.get(language) ?? untracked(() => merge(language));
      known.set(language, messages);
      return messages;
    },
  };
}

function hasKeyOrSubtree(flat: Translation, key: string): boolean {
  return Object.hasOwn(flat, key) || Object.keys(flat).some((name) => name.startsWith(`${key}.`));
}

const translations = /* @__PURE__ */ new WeakMap<FlatDictionary, Translation>();

/** One loaded dictionary as Transloco would keep it. Each template that waits for it asks, so it is made once. */
export function translationOf(dictionary: FlatDictionary | null | undefined): Translation {
  if (!dictionary) return {};
  const translation = translations.get(dictionary) ?? withArrays(dictionary);
  translations.set(dictionary, translation);
  return translation;
}

/** The store keeps an array as `list.0`, `list.1`, where Transloco has it whole under `list`. */
function withArrays(dictionary: FlatDictionary): Translation {
  const flat: Translation = {};
  const items: Translation = {};
  for (const [key, message] of dictionary) {
    put(flat, key, message);
    if (/\.\d+(\.|$)/.test(key)) put(items, key, message);
  }
  for (const [key, value] of Object.entries(flattenInto({}, restoreArrays(unflatten(items)), ''))) {
    if (Array.isArray(value) && ownValue(flat, key) === undefined) put(flat, key, value);
  }
  return flat;
}

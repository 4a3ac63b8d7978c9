import { computed, inject, type Signal, untracked } from '@angular/core';
import { I18nError, type Layer } from 'ngx-i18n-store';
import {
  concat,
  concatMap,
  defer,
  filter,
  firstValueFrom,
  forkJoin,
  isObservable,
  merge,
  type Observable,
  of,
  switchMap,
  tap,
} from 'rxjs';
import { TranslateParser } from '../plugins/translate-parser';
import { findValue } from '../store/find-value';
import { awaitedRoots, hasFailedStart, scopeLoadingTest, whenStore } from '../store/store-waits';
import { TranslateStore } from '../store/translate-store';
import { mapLeaves } from '../trees/map-leaves';
import type {
  InterpolationParameters as Params,
  Language,
  StrictTranslation,
  Translation,
} from '../trees/translation';
import type { Switcher } from './switcher';

export type Keys = string | string[];

/** A value, or a signal or function that gives it. */
export type Live<T> = T | (() => T);

/** The half of `TranslateService` that turns keys into text. */
export abstract class TranslateReader {
  readonly parser = inject(TranslateParser);
  readonly store = inject(TranslateStore);
  /** Not for use by applications. */
  abstract readonly internalLayer: Layer;
  protected abstract readonly switcher: Switcher;

  /** What the missing translation handler makes of a key. */
  protected abstract internalHandleMissing(key: string, params?: Params): Translation;

  /** The text of keys now. It is reactive inside a template, `computed` or `effect`. */
  instant(key: Keys, params?: Params, lang?: Language): Translation {
    const result = this.getParsedResult(required(key), params, lang);
    if (!isObservable(result)) return result;
    return Array.isArray(key) ? byKey(key, (name) => name) : key;
  }

  /** The text of keys, once what is loading has arrived. */
  get(key: Keys, params?: Params, lang?: Language): Observable<Translation> {
    required(key);
    const store = this.store.internalStore;
    const read = (): Observable<Translation> => this.readWhole(key, params, lang);
    const isScopeLoading = scopeLoadingTest(store, store.chain);
    const isReady = (): boolean =>
      !isScopeLoading() || [key].flat().every((name) => this.hasTranslationKey(name, lang));
    const readScopes = (): Observable<Translation> =>
      isReady() ? read() : whenStore(store, isReady).pipe(concatMap(read));
    return untracked(() => this.switcher.awaited()?.pipe(concatMap(readScopes)) ?? readScopes());
  }

  /** `get` as a promise. */
  getAsync(key: Keys, params?: Params, lang?: Language): Promise<Translation> {
    return firstValueFrom(this.get(key, params, lang));
  }

  /** `get`, and then the text again at each change of language. */
  stream(key: Keys, params?: Params, lang?: Language): Observable<Translation> {
    const edits = this.store.onTranslationChange.pipe(filter((e) => !!lang && e.lang === lang));
    return this.follow(merge(this.store.onLangChange, edits), key, params, lang);
  }

  /** `get`, and then the text again at each change of messages. */
  getStreamOnTranslationChange(
    key: Keys,
    params?: Params,
    lang?: Language,
  ): Observable<Translation> {
    return this.follow(this.store.onTranslationChange, key, params, lang);
  }

  /** A signal of the text of keys. */
  translate(
    key: Live<Keys>,
    params?: Live<Params | undefined>,
    lang?: Live<Language | undefined>,
  ): Signal<Translation> {
    const read = <T>(value: Live<T>): T =>
      typeof value === 'function' ? (value as () => T)() : value;
    return computed(() => {
      const keys = read(key);
      return keys?.length ? this.instant(keys, read(params), read(lang)) : '';
    });
  }

  /** Whether a key has a message or a subtree, in the language or a fallback. */
  hasTranslationKey(key: string, lang?: Language): boolean {
    return !!key && !!this.find(key, lang);
  }

  /** Like `instant`, but it gives the missing handler's Observable if there is one. */
  getParsedResult(
    key: Keys,
    params?: Params,
    lang?: Language,
  ): StrictTranslation | Observable<StrictTranslation> {
    if (!Array.isArray(key)) return this.textOf(key, params, lang);
    const results = byKey(key, (name) => this.textOf(name, params, lang));
    return Object.values(results).some(isObservable)
      ? forkJoin(byKey(key, (name) => observe(results[name])))
      : results;
  }

  private follow(
    changes: Observable<unknown>,
    ...request: [key: Keys, params?: Params, lang?: Language]
  ): Observable<Translation> {
    required(request[0]);
    const store = this.store.internalStore;
    return defer(() => {
      /** Whether the last text lacked a part or a dictionary that had failed to load. It is given again when that is mended. */
      let wasLacking = false;
      const mended = this.store.onTranslationChange.pipe(filter(() => wasLacking));
      return concat(
        this.get(...request),
        merge(changes, mended).pipe(switchMap(() => this.readWhole(...request))),
      ).pipe(
        tap(() => {
          wasLacking = untracked(
            () =>
              hasFailedStart(store) ||
              awaitedRoots(store, this.internalLayer, [request[0]].flat()).length > 0,
          );
        }),
      );
    });
  }

  /** The text of keys, once each part of a dictionary that may hold them has arrived or failed. */
  private readWhole(key: Keys, params?: Params, lang?: Language): Observable<Translation> {
    const store = this.store.internalStore;
    const isReady = (): boolean =>
      awaitedRoots(store, this.internalLayer, [key].flat()).every(
        ({ status }) => status === 'error',
      );
    const read = (): Observable<Translation> => observe(this.getParsedResult(key, params, lang));
    return untracked(isReady) ? read() : whenStore(store, isReady).pipe(concatMap(read));
  }

  private find(key: string, only?: Language): { value: unknown; lang: Language } | undefined {
    const options = only ? { language: only } : undefined;
    for (const lang of only ? [only] : this.store.getLookupLangs()) {
      const value = findValue(this.store.internalStore, this.internalLayer, key, lang, options);
      if (value !== undefined) return { value, lang };
    }
    return undefined;
  }

  private textOf(key: string, params?: Params, only?: Language): Translation {
    const found = this.find(key, only);
    if (found) {
      const context = { key, lang: found.lang };
      return mapLeaves(found.value, (leaf) =>
        leaf === null || leaf === undefined
          ? undefined
          : this.parser.interpolate(leaf as string, params, context),
      );
    }
    const text = untracked(() => this.internalHandleMissing(key, params));
    return text === undefined ? key : text;
  }
}

export function observe(result: unknown): Observable<Translation> {
  return isObservable(result) ? result : of(result);
}

function byKey<T>(keys: string[], valueOf: (key: string) => T): Record<string, T> {
  return Object.fromEntries(keys.map((key) => [key, valueOf(key)]));
}

function required(key: Keys): Keys {
  if (key?.length) return key;
  throw new I18nError('empty-key', 'Parameter "key" is required and cannot be empty');
}

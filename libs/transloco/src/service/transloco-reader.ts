import { untracked } from '@angular/core';
import { internalAwaitedRoots, internalWatcherOf, internalWhenStore } from 'ngx-i18n-store';
import { concat, defer, filter, finalize, map, type Observable, of, switchMap, take } from 'rxjs';
import type { ServiceConfig } from '../config/transloco-config';
import type {
  HashMap,
  LoadOptions,
  TranslateObjectParams,
  TranslateParams,
  Translation,
  TranslocoScope,
  Untyped,
} from '../config/types';
import type { TranslocoTranspiler } from '../plugins/transpiler';
import type { Backend } from '../store/backend';
import { getLangFromScope, getScopeFromLang, inlineLoaderOf, toCamelCase } from '../values/paths';
import { entriesBelow, ownValue, unflatten } from '../values/trees';
import { coerceArray, isNil, isScopeObject, size } from '../values/type-guards';

/** Where a call looks: in a language, and below a scope's alias if it names a scope. */
interface Place {
  readonly language: string;
  readonly alias?: string;
}

/** The half of `TranslocoService` that turns keys into text. */
export abstract class TranslocoReader {
  abstract readonly config: ServiceConfig;
  abstract readonly langChanges$: Observable<string>;
  /** Not for use by applications. */
  abstract readonly internalBackend: Backend;
  protected abstract readonly internalTranspiler: TranslocoTranspiler;

  abstract getActiveLang(): string;
  abstract isLang(lang: string): boolean;
  abstract load(path: string, options?: LoadOptions): Observable<Translation>;
  protected abstract internalHandleMissing(key: string, params?: HashMap): Untyped;

  /** The text of keys now. `lang` is a language, a scope, or both as in `shop/de`. It is not reactive. */
  translate<T = string>(
    key: TranslateParams,
    params: HashMap = {},
    lang = this.getActiveLang(),
  ): T {
    if (!key) return key as T;
    const place = this.internalPlace(lang);
    if (Array.isArray(key))
      return key.map((name) =>
        this.translate(this.internalKey(name, place), params, place.language),
      ) as T;

    const { language } = place;
    const fullKey = this.internalKey(key, place);
    for (const tag of [language, ...this.internalBackend.fallbacksOf(language)]) {
      const text = this.internalText(fullKey, params, tag);
      if (text !== undefined) return text;
    }
    return this.internalHandleMissing(fullKey, params);
  }

  /** The subtree of a key, with params by path. For an object or a `Map` of keys, an array of them. */
  translateObject<T = Untyped>(key: string, params?: HashMap, lang?: string): T;
  translateObject<T = Untyped>(key: string[], params?: HashMap, lang?: string): T[];
  translateObject<T = Untyped>(key: TranslateParams, params?: HashMap, lang?: string): T | T[];
  translateObject<T = Untyped>(
    key: HashMap | Map<string, HashMap>,
    params?: null,
    lang?: string,
  ): T[];
  translateObject(
    key: TranslateObjectParams,
    params: HashMap | null = {},
    lang = this.getActiveLang(),
  ): unknown {
    const given = params as HashMap;
    if (typeof key !== 'string' && !Array.isArray(key))
      return entriesOf(key).map(([name, own]) => this.translateObject(name, own, lang));
    const place = this.internalPlace(lang);
    if (Array.isArray(key))
      return key.map((name) =>
        this.translateObject(this.internalKey(name, place), given, place.language),
      );

    const fullKey = this.internalKey(key, place);
    const { translation, storeKeys } = this.internalBackend.messagesOf(place.language);
    const isList = Array.isArray(ownValue(translation, fullKey));
    const isTree = !this.internalAwaits(fullKey, place.language) && !isList;
    const flat = isTree ? entriesBelow(translation, fullKey) : {};
    // As in Transloco, a scope's alias then stands before the key a second time.
    if (!size(flat)) return this.translate(fullKey, given, lang);
    if (!Object.keys(flat).some((name) => storeKeys.has(`${fullKey}.${name}`)))
      return this.internalTranspiler.transpile({
        value: unflatten(flat),
        params: given,
        translation,
        key: fullKey,
      });
    for (const name of Object.keys(flat))
      flat[name] = this.translate(`${fullKey}.${name}`, given?.[name], place.language);
    return unflatten(flat);
  }

  /** The text of keys once it is loaded. Unless `lang` names a language, it comes again with each switch. */
  selectTranslate<T = Untyped>(
    key: TranslateParams,
    params?: HashMap,
    lang?: TranslocoScope | TranslocoScope[],
    isObject = false,
  ): Observable<T> {
    const given = coerceArray(lang).at(-1);
    const name = isScopeObject(given) ? given.scope : given;
    const select = (path: string, options?: LoadOptions): Observable<T> => {
      const read = (): T =>
        isObject
          ? (this.translateObject(key, params, path) as T)
          : this.translate(key, params, path);
      return this.load(path, options).pipe(
        switchMap(() => this.internalReadWhole(key, path, read)),
      );
    };
    if (isNil(name)) return this.langChanges$.pipe(switchMap((active) => select(active)));
    if (this.isLang(getLangFromScope(name))) return select(name);

    const inlineLoader = inlineLoaderOf(given, name);
    return defer(() => {
      const alias = isScopeObject(given) ? given.alias : undefined;
      const release = this.internalBackend.hold(name, inlineLoader, alias);
      return this.langChanges$.pipe(
        switchMap((active) => select(`${name}/${active}`, { inlineLoader })),
        finalize(release),
      );
    });
  }

  /** `selectTranslate` for subtrees. */
  selectTranslateObject<T = Untyped>(key: string, params?: HashMap, lang?: string): Observable<T>;
  selectTranslateObject<T = Untyped>(
    key: string[],
    params?: HashMap,
    lang?: string,
  ): Observable<T[]>;
  selectTranslateObject<T = Untyped>(
    key: TranslateParams,
    params?: HashMap,
    lang?: string,
  ): Observable<T> | Observable<T[]>;
  selectTranslateObject<T = Untyped>(
    key: HashMap | Map<string, HashMap>,
    params?: null,
    lang?: string,
  ): Observable<T[]>;
  selectTranslateObject(
    key: TranslateObjectParams,
    params?: HashMap | null,
    lang?: string,
  ): Observable<unknown> {
    if (typeof key === 'string' || Array.isArray(key))
      return this.selectTranslate(key as TranslateParams, params as HashMap, lang, true);
    const [[firstKey, firstParams] = [''], ...others] = entriesOf(key);
    return this.selectTranslateObject(firstKey, firstParams, lang).pipe(
      map((first) => [
        first,
        ...others.map(([name, own]) => this.translateObject(name, own, lang)),
      ]),
    );
  }

  /** The messages of every language, or those of one language or scope, by dotted keys. */
  getTranslation(): Map<string, Translation>;
  getTranslation(langOrScope: string): Translation;
  getTranslation(langOrScope?: string): Map<string, Translation> | Translation {
    if (!langOrScope) return this.internalBackend.all();
    const { language, alias } = this.internalPlace(langOrScope);
    // No key is named, so a dictionary that comes in parts has to come whole.
    this.internalAwaits('', language);
    const { translation } = this.internalBackend.messagesOf(language);
    return alias === undefined ? translation : entriesBelow(translation, alias);
  }

  /** `getTranslation` once it is loaded. Unless `lang` names a language, it comes again with each switch. */
  selectTranslation(lang?: string): Observable<Translation> {
    const isFixed = lang && (this.isLang(lang) || lang.includes('/'));
    const paths = isFixed
      ? of(lang)
      : this.langChanges$.pipe(map((active) => (lang ? `${lang}/${active}` : active)));
    return paths.pipe(
      switchMap((path) =>
        this.load(path).pipe(
          switchMap(() => this.internalReadWhole('', path, () => this.getTranslation(path))),
        ),
      ),
    );
  }

  protected internalAlias(scope: string): string {
    const { scopeMapping = {}, scopes } = this.config;
    return ownValue(scopeMapping, scope) || (scopes?.keepCasing ? scope : toCamelCase(scope));
  }

  /** Whatever is no language on offer is a scope. */
  private internalPlace(path: string): Place {
    if (this.isLang(path)) return { language: path };
    const language = getLangFromScope(path);
    return this.isLang(language)
      ? { language, alias: this.internalAlias(getScopeFromLang(path)) }
      : { language: this.getActiveLang(), alias: this.internalAlias(path) };
  }

  private internalKey(key: string, { alias }: Place): string {
    return alias && this.config.scopes?.autoPrefixKeys !== false ? `${alias}.${key}` : key;
  }

  private internalText(key: string, params: HashMap, language: string): Untyped {
    const { store, messagesOf } = this.internalBackend;
    const { translation, storeKeys } = messagesOf(language);
    const value = ownValue(translation, key);
    if (this.internalAwaits(key, language) && !value) return '';
    if (!value) return value === '' && this.config.missingHandler.allowEmpty ? '' : undefined;
    if (!storeKeys.has(key))
      return this.internalTranspiler.transpile({ value, params, translation, key });

    const options = language === untracked(store.language) ? undefined : { language };
    const textOf = (path: string): string =>
      untracked(() => store.layer().translate(path, params, options));
    return Array.isArray(value)
      ? value.map((item, index) => (typeof item === 'string' ? textOf(`${key}.${index}`) : item))
      : textOf(key);
  }

  /** Whether a key may be in a part of the root dictionary that is still to come. Asking has it fetched. */
  private internalAwaits(key: string, language: string): boolean {
    const { store, messagesOf } = this.internalBackend;
    const watcher = internalWatcherOf(store.dictionary(language, ''));
    if (!watcher || messagesOf(language).isInScope(key)) return false;
    return untracked(() => watcher.awaits(key));
  }

  /** Reads once no part that may hold the keys is on its way, and again if one that failed arrives. */
  private internalReadWhole<T>(keys: TranslateParams, path: string, read: () => T): Observable<T> {
    const { store, textChanges } = this.internalBackend;
    const place = this.internalPlace(path);
    const fullKeys =
      place.alias && !keys ? [] : coerceArray(keys).map((key) => this.internalKey(key, place));
    const awaited = (): { status: string }[] =>
      untracked(() => internalAwaitedRoots(store, store.layer(), fullKeys));
    if (!awaited().length) return of(read());
    const ended = internalWhenStore(store, () =>
      awaited().every(({ status }) => status === 'error'),
    );
    const mended = defer(() =>
      awaited().length
        ? textChanges.pipe(
            filter(() => !awaited().length),
            take(1),
          )
        : [],
    );
    return concat(ended, mended).pipe(map(read));
  }
}

function entriesOf(keys: HashMap | Map<string, HashMap>): [string, HashMap][] {
  return keys instanceof Map ? [...keys] : Object.entries(keys);
}

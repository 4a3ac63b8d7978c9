import { computed, inject, type Signal, untracked } from '@angular/core';
import { I18nError, type Layer } from 'ngx-i18n-store';
import { concatMap, filter, firstValueFrom, merge, type Observable } from 'rxjs';
import { interpolate } from '../plugins/interpolate';
import { TranslateParser } from '../plugins/translate-parser';
import { findValue } from '../store/find-value';
import { TranslateStore } from '../store/translate-store';
import type {
  InterpolationParameters as Params,
  Language,
  StrictTranslation,
  Translation,
} from '../trees/translation';
import type { Switcher } from './switcher';
import { type Keys, type Live, observe, readLive, textByKey, textNow } from './text-results';
import { followText, readWhenLoaded, type TextRequest } from './text-waits';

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
    return textNow(key, this.getParsedResult(required(key), params, lang));
  }

  /** The text of keys, once what is loading has arrived. */
  get(key: Keys, params?: Params, lang?: Language): Observable<Translation> {
    const request = this.requestOf(key, params, lang);
    const read = (): Observable<Translation> => readWhenLoaded(request);
    return untracked(() => this.switcher.awaited()?.pipe(concatMap(read)) ?? read());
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
    return computed(() => {
      const keys = readLive(key);
      return keys?.length ? this.instant(keys, readLive(params), readLive(lang)) : '';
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
    return textByKey(key, (name) => this.textOf(name, params, lang));
  }

  private follow(
    changes: Observable<unknown>,
    ...call: [key: Keys, params?: Params, lang?: Language]
  ): Observable<Translation> {
    return followText(this.requestOf(...call), () => this.get(...call), changes);
  }

  private requestOf(key: Keys, params?: Params, lang?: Language): TextRequest {
    return {
      view: this.store,
      layer: this.internalLayer,
      keys: [required(key)].flat(),
      has: (name) => this.hasTranslationKey(name, lang),
      read: () => observe(this.getParsedResult(key, params, lang)),
    };
  }

  private find(key: string, only?: Language): { value: unknown; lang: Language } | undefined {
    const options = only ? { language: only } : undefined;
    const languages = this.store.internalLookup();
    for (const lang of only ? [only] : languages) {
      const value = findValue(this.store.internalStore, this.internalLayer, key, lang, options);
      if (value !== undefined) return { value, lang };
    }
    return undefined;
  }

  private textOf(key: string, params?: Params, only?: Language): Translation {
    const found = this.find(key, only);
    if (found) return interpolate(this.parser, found.value, params, { key, lang: found.lang });
    const text = untracked(() => this.internalHandleMissing(key, params));
    return text === undefined ? key : text;
  }
}

function required(key: Keys): Keys {
  if (key?.length) return key;
  throw new I18nError('empty-key', 'Parameter "key" is required and cannot be empty');
}

import { computed, inject, type Signal } from '@angular/core';
import { I18nError } from 'ngx-i18n-store';
import {
  internalFollowText,
  internalInterpolate,
  internalObserve,
  internalReadLive as readLive,
  internalReadWhenLoaded,
  internalTextByKey,
  internalTextNow,
  type InterpolatableTranslation,
  type InterpolationContext,
  type InterpolationParameters as Params,
  isDefinedAndNotNull,
  type LangChangeEvent,
  type Language,
  type StrictTranslation,
  TranslateParser,
  type Translation,
  type TranslationChangeEvent,
} from 'ngx-i18n-store/ngx-translate';
import {
  concatMap,
  defaultIfEmpty,
  filter,
  firstValueFrom,
  forkJoin,
  merge,
  type Observable,
  of,
  take,
} from 'rxjs';
import { TranslateStore } from '../store/translate-store';

type Keys = string | string[];
type Live<T> = T | (() => T);
type Call = [key: Keys, params?: Params, lang?: Language];
type TextRequest = Parameters<typeof internalReadWhenLoaded>[0];
type OnLookup = (found: {
  translation: InterpolatableTranslation;
  context: InterpolationContext;
}) => void;

/** The half of `TranslateService` that turns keys into text. */
export abstract class TranslateReader {
  protected parser = inject(TranslateParser);
  protected store = inject(TranslateStore);
  protected abstract readonly parent: TranslateReader | null;
  abstract get onLangChange(): Observable<LangChangeEvent>;
  abstract getCurrentLang(): Language | null;

  /** The languages to try after the current one. They may include it. */
  protected abstract internalFallbacks(): readonly Language[];
  /** What the missing translation handler makes of a key. */
  protected abstract internalHandleMissing(key: string, params?: Params): Translation;
  /** Gives a function for the loads that a `get` which starts now has to wait for. */
  protected abstract internalAwaited(lang?: Language): () => Observable<unknown>[];

  /** Emits when this service's own messages change. */
  get onTranslationChange(): Observable<TranslationChangeEvent> {
    return this.store.translationChange$;
  }

  /** The text of keys now. It is reactive inside a template, `computed` or `effect`. */
  instant(key: Keys, params?: Params, lang?: Language): Translation {
    return key?.length ? internalTextNow(key, this.getParsedResult(key, params, lang)) : '';
  }

  /** The text of keys, once the language and its fallbacks have arrived. */
  get(key: Keys, params?: Params, lang?: Language): Observable<Translation> {
    if (!key?.length) return of('');
    const awaited = this.internalAwaited(lang);
    const seen = new Set<Observable<unknown>>();
    const read = (): Observable<Translation> => {
      const loads = [...new Set(awaited())].filter((load) => !seen.has(load));
      if (!loads.length) return internalReadWhenLoaded(this.internalRequest(key, params, lang));
      for (const load of loads) seen.add(load);
      return forkJoin(loads.map((load) => load.pipe(take(1), defaultIfEmpty(null)))).pipe(
        concatMap(read),
      );
    };
    return read();
  }

  /** `get` as a promise. */
  getAsync(key: Keys, params?: Params, lang?: Language): Promise<Translation> {
    return firstValueFrom(this.get(key, params, lang));
  }

  /** `get`, and then the text again at each change of language. */
  stream(key: Keys, params?: Params, lang?: Language): Observable<Translation> {
    const edits = this.internalLineage().map(({ store }) =>
      store.translationChange$.pipe(filter((event) => event.lang === lang)),
    );
    const changes = lang ? merge(this.onLangChange, ...edits) : this.onLangChange;
    return this.internalFollow(changes, key, params, lang);
  }

  /** `get`, and then the text again at each change of messages. */
  getStreamOnTranslationChange(
    key: Keys,
    params?: Params,
    lang?: Language,
  ): Observable<Translation> {
    return this.internalFollow(this.onTranslationChange, key, params, lang);
  }

  /** A signal of the text of keys. */
  translate(
    key: Live<Keys>,
    params?: Live<Params | undefined>,
    lang?: Live<Language | undefined>,
  ): Signal<Translation> {
    return computed(() => this.instant(readLive(key), readLive(params), readLive(lang)));
  }

  /** Whether a key has a message or a subtree, here or in a service above. */
  hasTranslationKey(key: string, lang?: Language): boolean {
    return !!key?.length && (this.getTextToInterpolate(key, lang) ?? null) !== null;
  }

  /** Like `instant`, but it gives the missing handler's Observable if there is one. */
  getParsedResult(
    key: Keys,
    params?: Params,
    lang?: Language,
  ): StrictTranslation | Observable<StrictTranslation> {
    return Array.isArray(key)
      ? this.getParsedResultForArray(key, params, lang)
      : this.getParsedResultForKey(key, params, lang);
  }

  protected getParsedResultForArray(
    keys: string[],
    params: Params | undefined,
    lang?: Language,
  ): Translation {
    return internalTextByKey(keys, (key) => this.getParsedResultForKey(key, params, lang));
  }

  protected getParsedResultForKey(
    key: string,
    params?: Params,
    lang?: Language,
  ): StrictTranslation | Observable<StrictTranslation> {
    let context: InterpolationContext | undefined;
    const value = this.getTextToInterpolate(key, lang, (found) => (context = found.context));
    if (value !== undefined && value !== null)
      return this.runInterpolation(value, params, context ?? { key });
    const text = this.internalHandleMissing(key, params);
    return text === undefined ? key : text;
  }

  /** Looks through this service's languages first, and only then asks the service above. */
  protected getTextToInterpolate(
    key: string,
    only?: Language,
    onLookup?: OnLookup,
  ): InterpolatableTranslation {
    const lookUp = (lang: Language): InterpolatableTranslation => {
      const translation = this.store.internalFind(key, lang) as InterpolatableTranslation;
      if (isDefinedAndNotNull(translation)) onLookup?.({ translation, context: { key, lang } });
      return translation;
    };
    const first = only || this.getCurrentLang();
    let translation = first ? lookUp(first) : undefined;
    if (!only && !isDefinedAndNotNull(translation)) {
      for (const lang of this.internalFallbacks()) {
        if (lang !== first) translation = lookUp(lang);
        if (isDefinedAndNotNull(translation)) break;
      }
    }
    return translation === undefined
      ? this.parent?.getTextToInterpolate(key, only, onLookup)
      : translation;
  }

  protected runInterpolation(
    value: InterpolatableTranslation,
    params?: Params,
    context?: InterpolationContext,
  ): StrictTranslation {
    return internalInterpolate(this.parser, value, params, context);
  }

  /** This service and those above it. */
  protected internalLineage(): this[] {
    return [this, ...((this.parent?.internalLineage() ?? []) as this[])];
  }

  private internalFollow(changes: Observable<unknown>, ...call: Call): Observable<Translation> {
    if (!call[0]?.length)
      throw new I18nError('empty-key', 'Parameter "key" is required and cannot be empty');
    return internalFollowText(this.internalRequest(...call), () => this.get(...call), changes);
  }

  private internalRequest(...[key, params, lang]: Call): TextRequest {
    const { internalView: view, internalLayer: layer, internalStore: store } = this.store;
    // A configured store loads a child's messages, and they come before those of a service above.
    const isChildLoading = (): boolean =>
      layer.scopes.some((scope) => store.scopeStatus(scope)() === 'loading');
    return {
      view,
      layer,
      keys: [key].flat(),
      has: (name) => !isChildLoading() && this.hasTranslationKey(name, lang),
      read: () => internalObserve(this.getParsedResult(key, params, lang)),
    };
  }
}

import type { Signal, Type } from '@angular/core';
import type {
  InterpolatableTranslationObject as Tree,
  InterpolationParameters as Params,
  Language,
  StrictTranslation,
  Translation,
  TranslationObject,
} from 'ngx-i18n-store/ngx-translate';
import type { Observable } from 'rxjs';
import type { TranslateService } from './translate-service';

type Keys = string | string[];
type Live<T> = T | (() => T);
type Properties =
  | 'currentLang'
  | 'fallbackLang'
  | 'isLoading'
  | 'onFallbackLangChange'
  | 'onLangChange'
  | 'onTranslationChange'
  | 'onTranslationRefresh';

/** The members of `TranslateService` that a stand-in for it has to have. A subclass needs the methods spelt out. */
export interface ITranslateService extends Pick<TranslateService, Properties> {
  readonly fallbackLangs?: Signal<readonly Language[]>;

  instant(key: Keys, params?: Params, lang?: Language): Translation;
  get(key: Keys, params?: Params, lang?: Language): Observable<Translation>;
  getAsync?(key: Keys, params?: Params, lang?: Language): Promise<Translation>;
  stream(key: Keys, params?: Params, lang?: Language): Observable<Translation>;
  getStreamOnTranslationChange(
    key: Keys,
    params?: Params,
    lang?: Language,
  ): Observable<Translation>;
  translate(
    key: Live<Keys>,
    params?: Live<Params | undefined>,
    lang?: Live<Language | undefined>,
  ): Signal<Translation>;
  getParsedResult(
    key: Keys,
    params?: Params,
    lang?: Language,
  ): StrictTranslation | Observable<StrictTranslation>;
  hasTranslationKey?(key: string, lang?: Language): boolean;

  use(lang: Language): Observable<Tree>;
  getCurrentLang(): Language | null;
  setFallbackLang(lang: Language): Observable<Tree>;
  setFallbackLangs?(langs: readonly Language[]): Observable<Tree[]>;
  getFallbackLang(): Language | null;
  getFallbackLangs?(): readonly Language[];
  addLangs(languages: Language[]): void;
  getLangs(): readonly Language[];
  getBrowserLang(): Language | undefined;
  getBrowserCultureLang(): Language | undefined;

  getTranslations(lang: Language): Tree;
  set(key: string, translation: string | TranslationObject, lang?: Language): void;
  setTranslation(lang: Language, translations: TranslationObject, shouldMerge?: boolean): void;
  setCompiledTranslation(lang: Language, translations: Tree, shouldMerge?: boolean): void;
  reloadLang(lang: Language): Observable<Tree>;
  resetLang(lang: Language): void;
  deleteLanguage?(lang: Language): void;

  getParent(): ITranslateService | null;
  getRoot(): ITranslateService;
}

/** A base class or an injection token for such a stand-in. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- It only has to be a class.
export const ITranslateService = class {} as Type<ITranslateService>;

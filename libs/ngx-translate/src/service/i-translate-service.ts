import type { Type } from '@angular/core';
import type { TranslateService } from './translate-service';

/** The members of `TranslateService` that a stand-in for it has to have. */
export type ITranslateService = Pick<
  TranslateService,
  | 'onTranslationChange'
  | 'onLangChange'
  | 'onFallbackLangChange'
  | 'use'
  | 'setFallbackLang'
  | 'getFallbackLang'
  | 'addLangs'
  | 'reloadLang'
  | 'resetLang'
  | 'instant'
  | 'stream'
  | 'getStreamOnTranslationChange'
  | 'set'
  | 'get'
  | 'setTranslation'
  | 'getParsedResult'
  | 'getBrowserLang'
  | 'getBrowserCultureLang'
  | 'currentLang'
  | 'setDefaultLang'
  | 'onDefaultLangChange'
> & {
  getLangs(): readonly string[];
  getDefaultLang(): string | null;
  readonly langs: readonly string[];
  readonly defaultLang: string | null;
};

/** A base class or an injection token for such a stand-in. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- It only has to be a class.
export const ITranslateService = class {} as Type<ITranslateService>;

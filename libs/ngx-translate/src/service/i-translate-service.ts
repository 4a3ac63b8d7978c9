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
  | 'getLangs'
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
  | 'langs'
  | 'setDefaultLang'
  | 'getDefaultLang'
  | 'defaultLang'
  | 'onDefaultLangChange'
>;

/** A base class or an injection token for such a stand-in. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- It only has to be a class.
export const ITranslateService = class {} as Type<ITranslateService>;

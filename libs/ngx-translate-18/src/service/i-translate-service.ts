import type { Type } from '@angular/core';
import type { TranslateService } from './translate-service';

type Optional =
  | 'setFallbackLangs'
  | 'getFallbackLangs'
  | 'fallbackLangs'
  | 'deleteLanguage'
  | 'getAsync'
  | 'hasTranslationKey';

/** The members of `TranslateService` that a stand-in for it has to have. */
export interface ITranslateService
  extends
    Omit<TranslateService, Optional | 'getParent' | 'getRoot'>,
    Partial<Pick<TranslateService, Optional>> {
  getParent(): ITranslateService | null;
  getRoot(): ITranslateService;
}

/** A base class or an injection token for such a stand-in. */
// eslint-disable-next-line @typescript-eslint/no-extraneous-class -- It only has to be a class.
export const ITranslateService = class {} as Type<ITranslateService>;

import { Injectable, InjectionToken } from '@angular/core';
import type { Translation } from '../config/types';

/** Changes messages before they are kept. */
export interface TranslocoInterceptor {
  preSaveTranslation(translation: Translation, lang: string): Translation;
  preSaveTranslationKey(key: string, value: string, lang: string): string;
}

/** The token of the interceptor. */
export const TRANSLOCO_INTERCEPTOR = /* @__PURE__ */ new InjectionToken<TranslocoInterceptor>(
  'TRANSLOCO_INTERCEPTOR',
);

/** The default interceptor: it changes nothing. */
@Injectable()
export class DefaultInterceptor implements TranslocoInterceptor {
  preSaveTranslation(translation: Translation): Translation {
    return translation;
  }

  preSaveTranslationKey(_key: string, value: string): string {
    return value;
  }
}

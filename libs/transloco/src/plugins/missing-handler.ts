import { Injectable, InjectionToken } from '@angular/core';
import type { TranslocoConfig } from '../config/transloco-config';
import type { HashMap, Untyped } from '../config/types';

declare const ngDevMode: unknown;

/** What a missing handler is told besides the key. */
export interface TranslocoMissingHandlerData extends TranslocoConfig {
  activeLang: string;
}

/** Decides what a key with no message gives. */
export interface TranslocoMissingHandler {
  handle(key: string, data: TranslocoMissingHandlerData, params?: HashMap): Untyped;
}

/** The token of the missing handler. */
export const TRANSLOCO_MISSING_HANDLER =
  /* @__PURE__ */ new InjectionToken<TranslocoMissingHandler>('TRANSLOCO_MISSING_HANDLER');

/** The default handler: it gives the key, and warns in a development build. */
@Injectable()
export class DefaultMissingHandler implements TranslocoMissingHandler {
  handle(key: string, config: TranslocoConfig): string {
    if ((typeof ngDevMode === 'undefined' || ngDevMode) && config.missingHandler.logMissingKey)
      console.warn(`No message "${key}". Add it to a dictionary, or load the scope that holds it.`);
    return key;
  }
}

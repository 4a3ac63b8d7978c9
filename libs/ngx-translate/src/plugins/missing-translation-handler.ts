import { Injectable } from '@angular/core';
import type { Observable } from 'rxjs';
import type { TranslateService } from '../service/translate-service';
import type { StrictTranslation } from '../trees/translation';

/** What a `MissingTranslationHandler` is told. */
export interface MissingTranslationHandlerParams {
  key: string;
  translateService: TranslateService;
  interpolateParams?: object;
}

/** Decides what a key with no message gives. With `undefined`, it gives itself. */
export abstract class MissingTranslationHandler {
  abstract handle(
    params: MissingTranslationHandlerParams,
  ): StrictTranslation | Observable<StrictTranslation>;
}

/** The default handler: it gives the key. */
@Injectable()
export class DefaultMissingTranslationHandler implements MissingTranslationHandler {
  handle(params: MissingTranslationHandlerParams): string {
    return params.key;
  }
}

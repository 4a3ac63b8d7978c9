import { inject, type Signal } from '@angular/core';
import { TranslateService } from '../service/translate-service';
import type { Translation } from '../trees/translation';

/** `TranslateService.translate`, for an injection context. */
export function translate(
  ...request: Parameters<TranslateService['translate']>
): Signal<Translation> {
  return inject(TranslateService).translate(...request);
}

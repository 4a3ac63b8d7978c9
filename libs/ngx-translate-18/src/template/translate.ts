import { inject, type Signal } from '@angular/core';
import type { Translation } from 'ngx-i18n-store/ngx-translate';
import { TranslateService } from '../service/translate-service';

/** `TranslateService.translate`, for an injection context. */
export function translate(
  ...request: Parameters<TranslateService['translate']>
): Signal<Translation> {
  return inject(TranslateService).translate(...request);
}

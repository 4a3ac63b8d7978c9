import { I18nError } from 'ngx-i18n-store';
import type { HashMap, TranslateParams } from '../config/types';
import type { TranslocoReader } from './transloco-reader';

/** As in Transloco, the service that was made last. It is the one state that applications share. */
let latest: TranslocoReader | undefined;

export function serveGlobalFunctions(service: TranslocoReader): void {
  latest = service;
}

/** `TranslocoService.translate`, from anywhere. On a server, it may read another request's language. */
export function translate<T = string>(
  key: TranslateParams,
  params: HashMap = {},
  lang?: string,
): T {
  return serviceFor(key).translate<T>(key, params, lang);
}

/** `TranslocoService.translateObject`, from anywhere. On a server, it may read another request's language. */
export function translateObject<T>(
  key: TranslateParams,
  params: HashMap = {},
  lang?: string,
): T | T[] {
  return serviceFor(key).translateObject<T>(key, params, lang);
}

function serviceFor(key: TranslateParams): TranslocoReader {
  if (latest) return latest;
  throw new I18nError(
    'invalid-setup',
    `"${key}" was translated before there was a TranslocoService. Inject the service first.`,
  );
}

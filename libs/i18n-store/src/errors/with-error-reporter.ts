import { inject, Injector, runInInjectionContext } from '@angular/core';
import type { I18nError } from 'ngx-i18n-store/messages';
import { type I18nFeature, i18nFeature } from '../store/i18n-feature';

/**
 * Sends what the store survives (a failed load, a broken message, a missing key or param) to your
 * function, in an injection context, in place of `console.warn`.
 *
 * @example
 * withErrorReporter((error) => inject(ErrorHandler).handleError(error))
 */
export function withErrorReporter(report: (error: I18nError) => void): I18nFeature {
  return i18nFeature(({ seams }) => {
    const injector = inject(Injector);
    seams.report = (error) => runInInjectionContext(injector, () => report(error));
  });
}

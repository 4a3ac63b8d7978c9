import { InjectionToken } from '@angular/core';
import type { TranslateServiceConfig as CommonConfig } from 'ngx-i18n-store/ngx-translate';

/** The options of one `TranslateService`. */
export interface TranslateServiceConfig extends Omit<CommonConfig, 'extend' | 'local'> {
  /** With `false`, it takes the language from the service above it, and asks that for what it lacks. */
  isRoot: boolean;
}

/** The token of a service's options. */
export const TRANSLATE_SERVICE_CONFIG = /* @__PURE__ */ new InjectionToken<TranslateServiceConfig>(
  'TRANSLATE_SERVICE_CONFIG',
);

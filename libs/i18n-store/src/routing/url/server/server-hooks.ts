import { LocationStrategy } from '@angular/common';
import { inject, Injector, REQUEST, runInInjectionContext } from '@angular/core';
import type { I18nHooks } from '../../../core';
import { answerWithRedirect } from './answer-with-redirect';
import { listRoutesByLanguage } from './list-routes-by-language';
import { ServerLocationStrategy } from './server-location-strategy';

/** What `withLanguageInUrl` does on a server and in a build. */
export function serverHooks(): I18nHooks {
  return {
    async start(request, next) {
      const strategy = inject(LocationStrategy);
      const injector = inject(Injector);
      // The inner hook reports another strategy.
      if (!(strategy instanceof ServerLocationStrategy)) return next(request);
      if (!inject(REQUEST, { optional: true })) {
        listRoutesByLanguage(strategy.scheme);
        return next(request);
      }
      await next(request);
      runInInjectionContext(injector, () => answerWithRedirect(strategy));
    },
  };
}

import { provideHttpClient, withInterceptors } from '@angular/common/http';
import { type ApplicationConfig, provideBrowserGlobalErrorListeners } from '@angular/core';
import { provideClientHydration, withNoIncrementalHydration } from '@angular/platform-browser';
import { provideRouter, withComponentInputBinding, withInMemoryScrolling } from '@angular/router';
import { routes } from './app.routes';
import { i18nProviders } from './i18n/i18n-providers';
import { simulateNetwork } from './network/network';
import { salesWidgets } from './sales/sales-widgets';

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    provideRouter(
      routes,
      withComponentInputBinding(),
      withInMemoryScrolling({ anchorScrolling: 'enabled', scrollPositionRestoration: 'enabled' }),
    ),
    provideHttpClient(withInterceptors([simulateNetwork])),
    // Incremental hydration needs inline scripts, which the Content Security Policy forbids.
    provideClientHydration(withNoIncrementalHydration()),
    i18nProviders,
    salesWidgets,
  ],
};

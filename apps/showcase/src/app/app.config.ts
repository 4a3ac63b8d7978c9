import { provideHttpClient, withInterceptors } from '@angular/common/http';
import { type ApplicationConfig, provideBrowserGlobalErrorListeners } from '@angular/core';
import { provideClientHydration } from '@angular/platform-browser';
import { provideRouter, withComponentInputBinding, withInMemoryScrolling } from '@angular/router';
import { provideEarlyRouteCode } from 'ngx-i18n-store';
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
    provideClientHydration(),
    i18nProviders,
    provideEarlyRouteCode(),
    salesWidgets,
  ],
};

// The showcase's server entry, with a mode in which its text is fixed. With FIXED_TEXT set, the
// first request renders as usual. Later ones have no i18n providers of their own: they load, compile,
// format and hand over nothing, and read back the strings that the first one produced.
import { APP_BASE_HREF } from '@angular/common';
import { type ApplicationConfig, type ApplicationRef, REQUEST } from '@angular/core';
import { bootstrapApplication, type BootstrapContext } from '@angular/platform-browser';
import { I18nStore, internalRouteLayer, InternalStore, withFormats } from 'ngx-i18n-store';
import { App } from '../../showcase/src/app/app';
import { serverConfig } from '../../showcase/src/app/app.config.server';
import { i18nProviders } from '../../showcase/src/app/i18n/i18n-providers';
import { CURRENCY, TIME_ZONE } from '../../showcase/src/app/shops/books';

let fixed: ApplicationConfig | undefined;

function withFixedText(app: ApplicationRef): ApplicationConfig {
  const store = app.injector.get(InternalStore);
  const { translate } = store.seams;
  const texts = new Map<string, string>();
  store.seams.translate = (layer, key, params, options) => {
    const id = typeof key === 'string' && !params ? key : JSON.stringify([key, params]);
    return (
      texts.get(id) ?? (texts.set(id, translate(layer, key, params, options)).get(id) as string)
    );
  };
  return {
    providers: [
      ...serverConfig.providers.filter((provider) => provider !== i18nProviders),
      [InternalStore, I18nStore].map((provide) => ({ provide, useValue: store })),
      { provide: internalRouteLayer, useValue: store.layer([]) },
      // The `Intl` pipes run in both modes.
      ...withFormats({ currency: CURRENCY, timeZone: TIME_ZONE }).providers,
      { provide: APP_BASE_HREF, useValue: `/${store.language()}/` },
    ],
  };
}

export default async function bootstrap(context: BootstrapContext): Promise<ApplicationRef> {
  const app = await bootstrapApplication(App, fixed ?? serverConfig, context);
  if (process.env['FIXED_TEXT'] && app.injector.get(REQUEST)) fixed ??= withFixedText(app);
  return app;
}

import { HttpBackend } from '@angular/common/http';
import { inject, mergeApplicationConfig } from '@angular/core';
import { provideServerRendering, RenderMode, type ServerRoute, withRoutes } from '@angular/ssr';
import { provideSharedDictionaries } from 'ngx-i18n-store';
import { LoopbackBackend } from '../server/loopback-backend';
import { appConfig } from './app.config';
import { CurrentShop } from './shops/current-shop';

const serverRoutes: ServerRoute[] = [
  { path: 'help', renderMode: RenderMode.Prerender },
  { path: '**', renderMode: RenderMode.Server },
];

export const serverConfig = mergeApplicationConfig(appConfig, {
  providers: [
    provideServerRendering(withRoutes(serverRoutes)),
    provideSharedDictionaries({ tenant: () => inject(CurrentShop).id() }),
    { provide: HttpBackend, useClass: LoopbackBackend },
  ],
});

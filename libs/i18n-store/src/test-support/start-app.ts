import {
  ApplicationRef,
  Component,
  type EnvironmentProviders,
  type Provider,
  type Type,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, Router, RouterLink, RouterOutlet, type Routes } from '@angular/router';
import {
  type I18nConfig,
  type I18nError,
  type I18nFeature,
  I18nStore,
  provideI18nStore,
  TranslateDirective,
  TranslatePipe,
  withErrorReporter,
} from '../index';

export interface AppOptions extends I18nConfig {
  features?: I18nFeature[];
  routes?: Routes;
  providers?: (Provider | EnvironmentProviders)[];
  /** The root component, or its template. A router outlet follows a template. */
  root?: Type<unknown> | string;
  url?: string;
}

const running: ApplicationRef[] = [];
let components = 0;

document.head.innerHTML = '<base href="/">';

export function stopApps() {
  for (const app of running.splice(0)) if (!app.destroyed) app.destroy();
}

// Angular announces its development mode at each bootstrap.
beforeEach(() => void jest.spyOn(console, 'log').mockImplementation(() => undefined));

afterEach(() => {
  stopApps();
  localStorage.clear();
  sessionStorage.clear();
});

/** A component with the template API imported. `members` runs as its constructor. */
export function component<T extends object>(
  template: string,
  members?: () => T,
  metadata: Component = {},
): Type<T> {
  class Test {
    constructor() {
      Object.assign(this, members?.());
    }
  }
  const imports = [
    TranslatePipe,
    TranslateDirective,
    RouterOutlet,
    RouterLink,
    ...(metadata.imports ?? []),
  ];
  // The attribute keeps Angular from taking two test components for the same one.
  return Component({ template, host: { 'data-test': `${components++}` }, ...metadata, imports })(
    Test,
  ) as unknown as Type<T>;
}

/** Bootstraps a real application, with the real router, and resolves when bootstrap does. */
export async function bootApp({
  features = [],
  routes,
  providers = [],
  root = '',
  url = '/',
  ...config
}: AppOptions) {
  history.replaceState(null, '', url);
  document.body.innerHTML = '<app-root></app-root>';
  const reports: I18nError[] = [];
  const shell =
    typeof root === 'string'
      ? component(`${root}${routes ? '<router-outlet />' : ''}`, undefined, {
          selector: 'app-root',
        })
      : root;
  const app = await bootstrapApplication(shell, {
    providers: [
      routes ? provideRouter(routes) : [],
      provideI18nStore(
        { retry: 0, ...config },
        withErrorReporter((error) => reports.push(error)),
        ...features,
      ),
      providers,
    ],
  });
  running.push(app);
  return {
    app,
    reports,
    store: app.injector.get(I18nStore),
    get router() {
      return app.injector.get(Router);
    },
    /** The page's text, after change detection. */
    text() {
      app.tick();
      return document.body.textContent.replace(/\s+/g, ' ').trim();
    },
  };
}

/** The same, and waits until the first route is shown. */
export async function startApp(options: AppOptions) {
  const started = await bootApp(options);
  await started.app.whenStable();
  return started;
}

/** Lets promises, and timers that are due, run. */
export function settle(milliseconds = 0) {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

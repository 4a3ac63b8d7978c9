import { Component } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { provideRouter, Router, RouterOutlet } from '@angular/router';
import {
  I18nStore,
  provideI18nStore,
  provideTranslations,
  provideWithTranslations,
  TranslatePipe,
  withErrorReporter,
} from 'ngx-i18n-store';
import { type Stage, stage } from './stage';

@Component({
  selector: 'app-endurance-page',
  imports: [TranslatePipe],
  providers: [provideTranslations({ name: 'own', namespace: false })],
  template: `{{ 'hello' | translate: { name: 'Ada', n: 2 } }}`,
})
class Page {}

@Component({ selector: 'app-endurance', imports: [RouterOutlet], template: '<router-outlet />' })
class Shell {}

const store = (): ReturnType<typeof provideI18nStore> =>
  provideI18nStore(
    { loader: async ({ language }) => ({ hello: `${language} {name} {n, plural, other {#}}` }) },
    withErrorReporter(() => undefined),
  );

let running: Stage<Shell>;
let serial = 0;

/** Work that must leave nothing behind. The runner reads the heap before and after. */
export const endurance = {
  async open(): Promise<void> {
    const routes = ['a', 'b'].map((path) =>
      provideWithTranslations({ path, component: Page }, path),
    );
    running = await stage(Shell, [provideRouter(routes), store()]);
  },

  async rounds(count: number): Promise<void> {
    const { injector } = running.app;
    for (let i = 0; i < count; i++) {
      const language = i % 2 ? 'de' : 'fr';
      await running.time(() =>
        injector.get(Router).navigate([i % 2 ? 'a' : 'b'], { skipLocationChange: true }),
      );
      await running.time(() => injector.get(I18nStore).setLanguage(language));
      if (running.element.textContent !== `${language} Ada 2`)
        throw new Error(`Shown: ${running.element.textContent}`);
    }
  },

  params(count: number): void {
    const i18n = running.app.injector.get(I18nStore);
    for (let i = 0; i < count; i++) i18n.instant('hello', { name: `name ${++serial}`, n: serial });
  },

  missingKeys(count: number): void {
    const i18n = running.app.injector.get(I18nStore);
    for (let i = 0; i < count; i++) i18n.instant(`absent${++serial}.key`);
  },

  async applications(count: number): Promise<void> {
    for (let i = 0; i < count; i++) {
      const app = await createApplication({ providers: [store()] });
      app.injector.get(I18nStore).instant('hello', { name: 'Ada', n: i });
      app.destroy();
    }
  },
};

import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { createApplication } from '@angular/platform-browser';
import { provideRouter, Router } from '@angular/router';
import { NEVER, startWith } from 'rxjs';
import {
  browserSource,
  I18nStore,
  provideI18nStore,
  provideWithTranslations,
  storageSource,
  withLanguageSources,
} from '../../index';
import { settle } from '../../test-support/start-app';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

// Shared by all applications, as on a server.
const providers = [
  provideRouter([provideWithTranslations({ path: '', children: [] }, 'shop')]),
  provideI18nStore(
    // German never answers, and English never ends.
    {
      loader: ({ language }) =>
        language === 'de' ? NEVER : NEVER.pipe(startWith({ hi: 'Hi {name}' })),
    },
    withLanguageSources(storageSource(), browserSource()),
  ),
];

async function liveAndDie() {
  const app = await createApplication({ providers });
  const store = app.injector.get(I18nStore);
  await app.injector.get(Router).navigateByUrl('/');
  store.instant('shop.hi', { name: 'Ada' });
  void store.setLanguage('de');
  app.destroy();
  return new WeakRef(store.dictionaries());
}

it('retains nothing of 1,000 applications that were made and destroyed', async () => {
  // A page that is never idle.
  Object.assign(globalThis, { requestIdleCallback: jest.fn() });
  const references = [];
  for (let i = 0; i < 1000; i++) references.push(await liveAndDie());
  await settle(10);
  collectGarbage();
  // Angular's development mode keeps hold of the most recent application.
  expect(references.slice(0, -1).filter((reference) => reference.deref()).length).toBe(0);
});

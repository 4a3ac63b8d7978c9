import type { Provider } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import * as original18 from '@ngx-translate/core';
import * as layer17 from 'ngx-i18n-store/ngx-translate';
import * as layer18 from 'ngx-i18n-store/ngx-translate-18';
import * as original17 from 'ngx-translate-17';

const APIS = {
  'layer for 17': layer17,
  'ngx-translate 17': original17,
  'layer for 18': layer18,
  'ngx-translate 18': original18,
};

export type ServiceName = keyof typeof APIS;
export type Operation = 'instant' | 'set' | 'merge';

const KEYS = Array.from(
  { length: 5000 },
  (_, index) => `page${index % 100}.part${index % 3}.key${index}`,
);
const CALLS: Record<Operation, number> = { instant: KEYS.length * 4, set: 50, merge: 50 };

let subject: layer18.TranslateService;

function dictionary(): layer18.TranslationObject {
  const tree = {};
  KEYS.forEach((key, index) =>
    layer17.setValue(tree, key, index % 5 < 2 ? `Text ${index} for {{name}}` : `Text ${index}`),
  );
  // As it comes from a server.
  return JSON.parse(JSON.stringify(tree));
}

const OPERATIONS: Record<Operation, (index: number) => unknown> = {
  instant: (index) => subject.instant(KEYS[index % KEYS.length] as string, { name: 'Ada' }),
  set: (index) => subject.set(KEYS[index] as string, `Set ${index}`),
  merge: (index) =>
    subject.setTranslation('en', { added: { [`key${index}`]: `Merged ${index}` } }, true),
};

/** The calls of ngx-translate's service, on 5,000 nested keys. */
export const service = {
  async open(name: ServiceName): Promise<void> {
    const api = APIS[name] as typeof layer18;
    const providers: Provider[] = api.provideTranslateService({ lang: 'en', fallbackLang: 'en' });
    subject = (await createApplication({ providers })).injector.get(api.TranslateService);
    subject.setTranslation('en', dictionary());
  },

  /** The microseconds of one call. */
  time(operation: Operation): number {
    const start = performance.now();
    for (let index = 0; index < CALLS[operation]; index++) OPERATIONS[operation](index);
    return ((performance.now() - start) * 1000) / CALLS[operation];
  },

  texts: (): unknown[] =>
    [KEYS[1], KEYS[100], 'added.key2'].map((key) =>
      subject.instant(key as string, { name: 'Ada' }),
    ),
};

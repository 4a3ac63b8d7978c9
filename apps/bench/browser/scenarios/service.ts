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
export type Shape = 'nested' | 'flat';
export type Operation = 'instant' | 'set' | 'merge';

const KEY_COUNT = 5000;
const CALLS: Record<Operation, number> = { instant: KEY_COUNT * 4, set: 50, merge: 50 };

let subject: layer18.TranslateService;
let keys: string[];

function keysOf(shape: Shape): string[] {
  return Array.from({ length: KEY_COUNT }, (_, index) =>
    [`page${index % 100}`, `part${index % 3}`, `key${index}`].join(shape === 'flat' ? '_' : '.'),
  );
}

function dictionary(): layer18.TranslationObject {
  const tree: Record<string, string> = {};
  keys.forEach((key, index) => {
    const text = index % 5 < 2 ? `Text ${index} for {{name}}` : `Text ${index}`;
    layer17.setValue(tree, key, text);
  });
  // As it comes from a server.
  return JSON.parse(JSON.stringify(tree));
}

const OPERATIONS: Record<Operation, (index: number) => unknown> = {
  instant: (index) => subject.instant(keys[index % KEY_COUNT] as string, { name: 'Ada' }),
  set: (index) => subject.set(keys[index] as string, `Set ${index}`),
  merge: (index) =>
    subject.setTranslation('en', { added: { [`key${index}`]: `Merged ${index}` } }, true),
};

/** The calls of ngx-translate's service, on 5,000 keys. */
export const service = {
  async open(name: ServiceName, shape: Shape): Promise<void> {
    const api = APIS[name] as typeof layer18;
    const providers: Provider[] = api.provideTranslateService({ lang: 'en', fallbackLang: 'en' });
    subject = (await createApplication({ providers })).injector.get(api.TranslateService);
    keys = keysOf(shape);
    subject.setTranslation('en', dictionary());
  },

  /** The microseconds of one call. */
  time(operation: Operation): number {
    const start = performance.now();
    for (let index = 0; index < CALLS[operation]; index++) OPERATIONS[operation](index);
    return ((performance.now() - start) * 1000) / CALLS[operation];
  },

  texts: (): unknown[] =>
    [keys[1], keys[100], 'added.key2'].map((key) =>
      subject.instant(key as string, { name: 'Ada' }),
    ),
};

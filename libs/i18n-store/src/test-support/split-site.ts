import {
  type HttpInterceptorFn,
  HttpErrorResponse,
  HttpResponse,
  provideHttpClient,
  withInterceptors,
} from '@angular/common/http';
import { defer } from 'rxjs';
import { settle } from './start-app';

/** By part, its keys. The shell is the first, and the last is in no part. */
const PARTS = [
  ['title', 'shop.'],
  ['a.text', 'only.english'],
  ['b.text', 'list', 'list.0', 'list.1'],
  ['stray', 'strays.0'],
];

/** What `build --split` writes, behind `HttpClient`. Each message spells its language and key. */
export function splitSite() {
  const requests: string[] = [];
  const gates = new Map<string, PromiseWithResolvers<void>>();
  const site = {
    requests,
    hash: 'h1',
    failing: /^$/,
    hold: (...names: string[]) => names.forEach((name) => gates.set(name, Promise.withResolvers())),
    async release(...names: string[]) {
      for (const name of names) gates.get(name)?.resolve();
      await settle(5);
    },
    manifest: () => ({
      version: 1,
      files: { '': { en: `en.whole.${site.hash}.json`, de: `de.whole.${site.hash}.json` } },
      split: {
        version: 1,
        routes: { '': [], a: [1], twin: [1], 'b/:id': [2] },
        hashes: { en: site.hash, de: site.hash },
      },
    }),
  };

  function fileOf(language: string, part: string) {
    const isAbsent = (key: string) =>
      key === 'list' || key === 'shop.' || (key === 'only.english' && language !== 'en');
    const runs = PARTS.map(
      (keys, index) =>
        [
          index < 3 ? [index] : [],
          Object.fromEntries(keys.map((key) => [key, isAbsent(key) ? null : `${language}:${key}`])),
        ] as const,
    );
    if (part === 'whole') return Object.assign({}, ...runs.map(([, messages]) => messages));
    return part === 'rest' ? runs : [runs[Number(part)]];
  }

  const answer: HttpInterceptorFn = ({ url }) =>
    defer(async () => {
      const [language = '', part = '', hash] = url.replace(/^.*i18n\/|\.json.*/g, '').split('.');
      const name = part ? `${language}.${part}` : language;
      requests.push(name);
      await gates.get(name)?.promise;
      if (site.failing.test(name)) throw new HttpErrorResponse({ status: 503 });
      if (part && hash !== site.hash) throw new HttpErrorResponse({ status: 404 });
      return new HttpResponse({
        body: JSON.stringify(part ? fileOf(language, part) : site.manifest()),
      });
    });

  return Object.assign(site, { http: provideHttpClient(withInterceptors([answer])) });
}

/** Keeps the page from being idle until `idle` is called. */
export function manualIdle() {
  const callbacks: (() => void)[] = [];
  beforeEach(() => {
    callbacks.length = 0;
    Object.assign(window, {
      requestIdleCallback: (callback: () => void) => callbacks.push(callback),
    });
  });
  return async function idle() {
    await settle(30);
    for (const callback of callbacks.splice(0)) callback();
    await settle(5);
  };
}

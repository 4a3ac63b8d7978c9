import { createEnvironmentInjector, EnvironmentInjector, type Provider } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import * as version17 from 'ngx-translate-17';
import { type Observable, ReplaySubject } from 'rxjs';
import * as ours from '../index';

export type Api = typeof ours;

/** A loader whose requests a test answers, in any order. */
export function heldLoader(name = 'root', log: unknown[] = []) {
  const open: { lang: string; answer: ReplaySubject<ours.TranslationObject> }[] = [];
  function take(which: string | number) {
    const index = typeof which === 'number' ? which : open.findIndex(({ lang }) => lang === which);
    if (index < 0) throw new Error(`Nothing has asked for ${which}`);
    return open.splice(index, 1)[0]!.answer;
  }
  return {
    open,
    log,
    getTranslation(lang: string) {
      const answer = new ReplaySubject<ours.TranslationObject>(1);
      log.push(['load', name, lang]);
      open.push({ lang, answer });
      return answer;
    },
    answer(which: string | number, dictionary: object) {
      const answer = take(which);
      answer.next(structuredCopy(dictionary));
      answer.complete();
    },
    fail: (which: string) => take(which).error(new Error('offline')),
  };
}

/** One application on one of the two implementations, and a log of all that can be seen of it. */
export function stage(api: Api) {
  const log: unknown[] = [];
  const note = (...entry: unknown[]) => void log.push(structuredCopy(entry));
  const watch = (name: string, source: Observable<unknown>) =>
    source.subscribe({
      next: (value) => note(name, value),
      error: (error) => note(name, 'error', error.message),
      complete: () => note(name, 'complete'),
    });

  function loader(name?: string) {
    const held = heldLoader(name, log);
    return { ...held, provider: { provide: api.TranslateLoader, useValue: held } };
  }

  function app(providers: unknown, parent = TestBed.inject(EnvironmentInjector)) {
    const injector = createEnvironmentInjector(providers as Provider[], parent);
    const service = injector.get(api.TranslateService);
    watch('lang', service.onLangChange);
    watch('text', service.onTranslationChange);
    watch('fallback', service.onFallbackLangChange);
    return { service, injector };
  }

  return { api, log, note, watch, loader, app };
}

export type Stage = ReturnType<typeof stage>;

/** Runs a program on the real version 17 and on ours, and expects the same log of both. */
export async function expectSameAs17(program: (on: Stage) => unknown) {
  const logs = [];
  for (const api of [version17 as unknown as Api, ours]) {
    TestBed.resetTestingModule();
    const on = stage(api);
    await program(on);
    logs.push([...on.log]);
  }
  expect(logs[1]).toEqual(logs[0]);
  return logs[1]!;
}

/** A snapshot, in which `undefined` and functions still show. */
function structuredCopy(value: unknown) {
  return JSON.parse(
    JSON.stringify(value, (_, item) =>
      item === undefined || typeof item === 'function' ? `<${typeof item}>` : item,
    ),
  );
}

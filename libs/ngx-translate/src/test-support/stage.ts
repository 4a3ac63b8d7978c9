import { createEnvironmentInjector, EnvironmentInjector, type Provider } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import * as version17 from 'ngx-translate-17';
import { heldLoader, recorder } from '../../../../tools/jest/differential';
import * as ours from '../index';

export type Api = typeof ours;

export { heldLoader };

/** One application on one of the two implementations, and a log of all that can be seen of it. */
export function stage(api: Api) {
  const { log, note, watch } = recorder();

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

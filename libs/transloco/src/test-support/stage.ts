import { TestBed } from '@angular/core/testing';
import * as version8 from '@jsverse/transloco';
import { heldLoader, recorder } from '../../../../tools/jest/differential';
import type { PartialTranslocoConfig } from '../config/transloco-config';
import * as ours from '../index';

export type Api = typeof ours;

/** One application on one of the two implementations, and a log of all that can be seen of it. */
function stage(api: Api) {
  const { log, note, watch } = recorder((error) => error.name);
  const held = heldLoader('root', log);

  function app(config: PartialTranslocoConfig = {}, ...more: unknown[]) {
    TestBed.configureTestingModule({
      providers: [
        api.provideTransloco({ config: { availableLangs: ['en', 'de', 'fr'], ...config } }),
        { provide: api.TRANSLOCO_LOADER, useValue: held },
        more,
      ],
    });
    const service = TestBed.inject(api.TranslocoService);
    watch('lang', service.langChanges$);
    watch('event', service.events$);
    return service;
  }

  return { api, log, note, watch, held, app };
}

export type Stage = ReturnType<typeof stage>;

/** Runs a program on the real Transloco 8 and on ours, and expects the same log of both. */
export async function expectSameAsTransloco(program: (on: Stage) => unknown) {
  const spies = (['warn', 'error'] as const).map((name) =>
    jest.spyOn(console, name).mockImplementation(),
  );
  const logs = [];
  for (const api of [version8 as unknown as Api, ours]) {
    TestBed.resetTestingModule();
    const on = stage(api);
    await program(on);
    logs.push([...on.log]);
  }
  for (const spy of spies) spy.mockRestore();
  expect(logs[1]).toEqual(logs[0]);
  return logs[1]!;
}

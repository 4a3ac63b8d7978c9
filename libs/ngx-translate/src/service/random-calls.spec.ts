import fc from 'fast-check';
import { fuzzRuns } from '../../../../tools/jest/fuzz';
import { of } from 'rxjs';
import { expectSameAs17 } from '../test-support/stage';

const lang = fc.constantFrom('en', 'de', 'de-CH');
const key = fc.constantFrom('a', 'b', 'a.a', 'a.b', 'b.a.b', 'list', 'list.0');
const text = fc.constantFrom('One', 'Two {{x}}', '{{ y.z }} three', '');
const list = fc.array(text, { maxLength: 2 });
const branch = fc.dictionary(fc.constantFrom('a', 'b', 'a.b'), text);
const tree = fc.record(
  { a: fc.oneof(text, branch), b: fc.oneof(text, branch), list },
  { requiredKeys: [] },
);
const params = fc.constantFrom(undefined, { x: 1 }, { y: { z: 'z' } });
const keys = fc.oneof(key, fc.array(key, { minLength: 1, maxLength: 2 }));
const reader = fc.constantFrom('instant', 'get', 'stream', 'getStreamOnTranslationChange');

const call = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(fc.constantFrom('use', 'use', 'setFallbackLang'), lang) },
  { weight: 4, arbitrary: fc.tuple(fc.constant('answer'), fc.nat(3), tree) },
  { weight: 4, arbitrary: fc.tuple(reader, keys, params) },
  fc.tuple(fc.constantFrom('reloadLang', 'resetLang'), lang),
  fc.tuple(fc.constant('setTranslation'), lang, tree, fc.boolean()),
  fc.tuple(fc.constant('set'), key, fc.oneof(text, branch), lang),
  fc.tuple(fc.constant('addLangs'), fc.array(lang, { maxLength: 2 })),
);

it('logs what version 17 logs, for random calls on a root and a child service', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.nat(2), call), { maxLength: 30, size: 'max' }),
      fc.record({ extend: fc.boolean(), isolate: fc.boolean(), atOnce: fc.option(tree) }),
      async (calls, { atOnce, ...options }) => {
        await expectSameAs17(({ api, app, loader, note, watch }) => {
          const held = loader();
          // One language of one loader answers synchronously.
          const getTranslation = (tag: string) =>
            atOnce && tag === 'de' ? of(atOnce) : held.getTranslation(tag);
          const root = app(api.provideTranslateService({ loader: held.provider }));
          const own = { provide: api.TranslateLoader, useValue: { getTranslation } };
          const { providers } = api.TranslateModule.forChild({ loader: own, ...options });
          const child = app(providers, root.injector);

          calls.forEach(([who, [method, ...values]], step) => {
            const { service } = who ? root : child;
            if (method === 'answer') {
              if (held.open.length) held.answer(+values[0]! % held.open.length, values[1]!);
            } else {
              const result = Reflect.apply(service[method as 'get'], service, values);
              if (result?.subscribe) watch(`${step} ${method}`, result);
              else note(step, result);
            }
            note(service.currentLang, service.defaultLang, service.langs);
          });
        });
      },
    ),
    fuzzRuns(400),
  ));

import fc from 'fast-check';
import { of } from 'rxjs';
import { fuzzRuns } from '../../../../tools/jest/fuzz';
import { expectSameAs18 } from '../test-support/stage';

const lang = fc.constantFrom('en', 'de', 'de-CH');
const key = fc.constantFrom('a', 'b', 'a.a', 'a.b', 'b.a.b', 'list', 'list.0');
const text = fc.constantFrom('One', 'Two {{x}}', '{{ y.z }} three', '', null, 7);
const branch = fc.dictionary(fc.constantFrom('a', 'b', 'a.b'), text);
const tree = fc.record(
  { a: fc.oneof(text, branch), b: fc.oneof(text, branch), list: fc.array(text, { maxLength: 2 }) },
  { requiredKeys: [] },
);
const params = fc.constantFrom(undefined, { x: 1 }, { y: { z: 'z' } });
const keys = fc.oneof(key, fc.array(key, { minLength: 1, maxLength: 2 }));
const named = fc.option(lang, { nil: undefined, freq: 2 });
const reader = fc.constantFrom('instant', 'get', 'get', 'stream', 'getStreamOnTranslationChange');

const call = fc.oneof(
  { weight: 5, arbitrary: fc.tuple(fc.constantFrom('use', 'use', 'setFallbackLang'), lang) },
  { weight: 7, arbitrary: fc.tuple(fc.constant('answer'), fc.nat(5), tree) },
  { weight: 5, arbitrary: fc.tuple(reader, keys, params, named) },
  fc.tuple(fc.constant('fail'), fc.nat(5)),
  fc.tuple(fc.constant('setFallbackLangs'), fc.array(lang, { maxLength: 3 })),
  fc.tuple(fc.constant('hasTranslationKey'), key, named),
  fc.tuple(fc.constantFrom('reloadLang', 'resetLang', 'deleteLanguage', 'getTranslations'), lang),
  fc.tuple(fc.constant('setTranslation'), lang, tree, fc.boolean()),
  fc.tuple(fc.constant('set'), key, fc.oneof(fc.constant('Set {{x}}'), branch), lang),
  fc.tuple(fc.constant('addLangs'), fc.array(lang, { maxLength: 2 })),
);

const config = fc.record({ lang, fallbackLang: lang }, { requiredKeys: [] });

it('logs what version 18 logs, for random calls and answers on a root and two children', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.nat(4), call), { maxLength: 30, size: 'max' }),
      config,
      fc.option(tree),
      async (calls, options, atOnce) => {
        await expectSameAs18(({ api, app, loader, note, watch }) => {
          const held = loader();
          // One language of the children's loader answers synchronously.
          const getTranslation = (tag: string) =>
            atOnce && tag === 'de' ? of(atOnce) : held.getTranslation(tag);
          const own = { provide: api.TranslateLoader, useValue: { getTranslation } };
          const root = app(api.provideTranslateService({ loader: held.provider, ...options }));
          const child = app(api.provideChildTranslateService({ loader: own }), root.injector);
          let grandchild: typeof child | undefined;

          calls.forEach(([who, [method, ...values]], step) => {
            if (who === 4)
              grandchild ??= app(api.provideChildTranslateService({ loader: own }), child.injector);
            const { service } = [root, root, root, child, grandchild][who]!;
            if (method === 'answer' || method === 'fail') {
              if (held.open.length)
                held[method](+values[0]! % held.open.length, values[1] as object);
            } else {
              const result = Reflect.apply(service[method as 'get'], service, values);
              if (result?.subscribe) watch(`${step} ${method}`, result);
              else note(step, result);
            }
            note(
              service.currentLang(),
              service.fallbackLangs(),
              service.getLangs(),
              service.isLoading(),
            );
          });
        });
      },
    ),
    fuzzRuns(400),
  ));

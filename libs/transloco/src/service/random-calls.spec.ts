import fc from 'fast-check';
import { fuzzRuns } from '../../../../tools/jest/fuzz';
import { answer, config, key, lang, tree } from '../test-support/arbitraries';
import { expectSameAsTransloco } from '../test-support/stage';

const scope = fc.constantFrom('my-shop', 'admin/users');
const path = fc.oneof(
  lang,
  fc.tuple(scope, lang).map((parts) => parts.join('/')),
);
const place = fc.option(fc.oneof(path, scope), { nil: undefined, freq: 2 });
const params = fc.constantFrom(undefined, { x: 1, name: 'a' }, { y: { z: 'z' } });
const paramsByPath = fc.constantFrom(undefined, { a: { x: 1 } }, { 'c.d': { x: 2 } });
const keys = fc.oneof(key, fc.array(key, { maxLength: 2 }));
const options = fc.record({ merge: fc.boolean(), emitChange: fc.boolean() }, { requiredKeys: [] });
const objectReader = fc.constantFrom('translateObject', 'selectTranslateObject');

const call = fc.oneof(
  { weight: 6, arbitrary: answer },
  { weight: 3, arbitrary: fc.tuple(fc.constant('setActiveLang'), lang) },
  { weight: 2, arbitrary: fc.tuple(fc.constant('load'), path) },
  {
    weight: 5,
    arbitrary: fc.tuple(fc.constantFrom('translate', 'selectTranslate'), keys, params, place),
  },
  { weight: 2, arbitrary: fc.tuple(objectReader, keys, paramsByPath, place) },
  fc.tuple(
    objectReader,
    fc.constant({ b: { a: { x: 3 } }, a: { x: 4 } }),
    fc.constant(null),
    place,
  ),
  fc.tuple(fc.constant('getTranslation'), fc.oneof(path, scope)),
  // Both take the last part of `admin/users` for a language here.
  fc.tuple(fc.constant('selectTranslation'), fc.oneof(path, fc.constant('my-shop'))),
  fc.tuple(fc.constant('setTranslation'), tree, fc.option(path, { nil: undefined }), options),
  fc.tuple(
    fc.constant('setTranslationKey'),
    fc.constantFrom('a', 'b.a'),
    fc.constant('Set {{x}}'),
    options,
  ),
);

it('logs what Transloco 8 logs, for random calls, answers and failures', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(call, { maxLength: 30, size: 'max' }),
      config,
      async (calls, given) => {
        // Both throw with a fallback that is on and names no language.
        fc.pre(!!given.fallbackLang || !given.missingHandler?.useFallbackTranslation);
        await expectSameAsTransloco(({ app, held, note, watch }) => {
          const service = app(given);
          calls.forEach(([method, ...values], step) => {
            if (method === 'answer' || method === 'fail') {
              if (held.open.length)
                held[method](+values[0]! % held.open.length, values[1] as object);
            } else {
              const result = Reflect.apply(service[method as 'load'], service, values);
              if (result?.subscribe) watch(`${step} ${method}`, result);
              else if (result !== service) note(step, result);
            }
            note(service.getActiveLang(), service.activeLang(), [...service.getTranslation()]);
          });
        });
      },
    ),
    fuzzRuns(400),
  ));

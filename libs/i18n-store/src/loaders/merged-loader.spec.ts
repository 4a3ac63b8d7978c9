/** @jest-environment ./src/test-support/network-environment.mjs */
import { inlineLoader, type Loader, mergedLoader } from '../index';
import { loopbackServer, status } from '../test-support/loopback-server';
import { startApp } from '../test-support/start-app';

const server = loopbackServer();
const inline = (en: object) => inlineLoader({ en });

async function messages(loader: Loader) {
  const { store } = await startApp({ loader, providers: [server.http()] });
  return store.errors()[0]?.message ?? Object.fromEntries(store.dictionaries().get('en')!.get('')!);
}

it('fetches side by side, and merges in order, each under its namespace or none', async () => {
  const last = Promise.withResolvers<undefined>();
  server.replies = {
    // Answers only once the last part has been asked for.
    '/common/en.json': (response) =>
      last.promise.then(() => response.end('{"KEY":"common","OK":"OK"}')),
    '/app/en.json': { KEY: 'app' },
    '/feature1/en.json': (response) => (last.resolve(undefined), response.end('{"KEY":"feature"}')),
  };
  const parts = [
    'common/{language}.json',
    'absent/{language}.json',
    'app/{language}.json',
    { url: 'feature1/{language}.json', namespace: 'FEATURE1' },
  ];
  expect(await messages(mergedLoader(parts, { version: 3 }))).toEqual({
    KEY: 'app',
    OK: 'OK',
    'FEATURE1.KEY': 'feature',
  });
  expect(server.urls()).toContain('/feature1/en.json?v=3');
});

it('merges deep across nested and dotted keys, and replaces lists whole', async () => {
  const parts = [
    inline({ a: { b: '1', c: '2' }, l: ['x', 'y'] }),
    inline({ 'a.b': '3', l: ['z'] }),
  ];
  expect(await messages(mergedLoader(parts))).toEqual({ 'a.b': '3', 'a.c': '2', 'l.0': 'z' });
});

it('merges shallow, or by a function', async () => {
  const parts = [inline({ a: { b: '1' }, d: '4' }), { loader: inline({ c: '2' }), namespace: 'a' }];
  expect(await messages(mergedLoader(parts, { merge: 'shallow' }))).toEqual({ 'a.c': '2', d: '4' });
  expect(await messages(mergedLoader(parts, { merge: ([first]) => first! }))).toEqual({
    'a.b': '1',
    d: '4',
  });
});

it('fails when a part fails, and has no dictionary when no part has', async () => {
  server.replies['/en.json'] = status(500);
  expect(await messages(mergedLoader([inline({ a: 'A' }), '{language}.json']))).toContain(
    'en.json answered with status 500',
  );
  expect(await messages(mergedLoader(['absent/{language}.json']))).toContain('there is none');
});

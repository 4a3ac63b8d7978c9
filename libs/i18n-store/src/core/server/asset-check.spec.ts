import { createAssetCheck } from './asset-check';

const assets = ['/i18n/de.json', '/i18n/shop/de.json'];

// As Angular's builder patches it.
beforeEach(() => {
  const fetch = async (url: string) => {
    if (!assets.includes(new URL(url).pathname)) throw new TypeError('unknown scheme');
    return { ok: true };
  };
  Object.assign(globalThis, { fetch });
});

it.each([
  [['/i18n/de.json'], 'present'],
  [['/i18n/en.json'], 'absent'],
  [['/i18n/de.json', '/i18n/other/de-CH.json'], 'absent'],
  [['/i18n/de.json', '/api/en.json'], 'unknown'],
])('judges the last of %j to be %s', async (paths, expected) => {
  const check = createAssetCheck(['en', 'de', 'de-CH']);
  const verdicts = await Promise.all(
    paths.map((path) => check(new URL(path, 'http://localhost:1234'))),
  );
  expect(verdicts.at(-1)).toBe(expected);
});

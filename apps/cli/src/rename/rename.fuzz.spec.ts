import fc from 'fast-check';
import { flattenDictionary } from 'ngx-i18n-store/messages';
import { existsSync } from 'node:fs';
import { fuzzRuns } from '../../../../tools/jest/fuzz';
import { cli, readJson, snapshot, workspace } from '../test-support/workspace';

const name = fc.constantFrom('a', 'b', 'shop', '0');
const key = fc.array(name, { minLength: 1, maxLength: 3 }).map((names) => names.join('.'));
const { tree } = fc.letrec<{ tree: object }>((tie) => ({
  tree: fc.dictionary(
    fc.oneof({ weight: 4, arbitrary: name }, key),
    fc.oneof(
      { maxDepth: 2 },
      fc.uuid(),
      fc.array(fc.uuid(), { minLength: 1, maxLength: 2 }),
      tie('tree'),
    ),
    { minKeys: 1, maxKeys: 3, noNullPrototype: true },
  ),
}));

/** What the store would read. The scope's file wins over the root's. */
function messages(language: string) {
  const of = (path: string, prefix: string) =>
    existsSync(path)
      ? [...flattenDictionary(readJson(path))].map(([own, text]) => [prefix + own, text] as const)
      : [];
  return [
    ...of(`public/i18n/${language}.json`, ''),
    ...of(`public/i18n/shop/${language}.json`, 'shop.'),
  ];
}

it('gives every message its new key or keeps its old one, or else changes nothing', async () => {
  let renames = 0;
  const run = async (en: object, de: object, shop: object, from: string, to: string) => {
    workspace({
      'public/i18n/en.json': en,
      'public/i18n/de.json': de,
      'public/i18n/shop/en.json': shop,
    });
    const [bytes, before] = [snapshot(), ['en', 'de'].map(messages)];
    const { code, err } = await cli(`rename ${from} ${to}`);
    if (code) {
      expect(err).toMatch(/^Error \((would-overwrite|unknown-key|invalid-option)\)/);
      return expect(snapshot()).toEqual(bytes);
    }
    renames++;
    const renamed = (own: string) =>
      `${own}.`.startsWith(`${from}.`) ? to + own.slice(from.length) : own;
    const expected = before.map((all) => all.map(([own, text]) => [renamed(own), text]).sort());
    expect(['en', 'de'].map((language) => messages(language).sort())).toEqual(expected);
  };
  await fc.assert(fc.asyncProperty(tree, tree, tree, key, key, run), fuzzRuns(200));
  expect(renames).toBeGreaterThan(10);
});

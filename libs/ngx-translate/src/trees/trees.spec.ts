import fc from 'fast-check';
import { flattenDictionary } from 'ngx-i18n-store/messages';
import * as version17 from 'ngx-translate-17';
import { equals, getValue, insertValue, mergeDeep, setValue } from '../index';
import { unflatten } from './unflatten';

const name = fc.constantFrom('a', 'b', 'c');
const leaf = fc.constantFrom('x', '', 0, null, ['y']);
const tree = fc.dictionary(name, fc.oneof(leaf, fc.dictionary(name, leaf)));
const path = fc.array(name, { minLength: 1, maxLength: 3 }).map((names) => names.join('.'));

it('reads, compares and merges as version 17 does', () => {
  fc.assert(
    fc.property(tree, tree, path, (a, b, key) => {
      expect(getValue(a, key)).toEqual(version17.getValue(a, key));
      expect(equals(a, b)).toBe(version17.equals(a, b));
      expect(equals(a, JSON.parse(JSON.stringify(a)))).toBe(true);
      expect(mergeDeep(a, b)).toEqual(version17.mergeDeep(a, b));
      expect(insertValue(a, key, 'v')).toEqual(version17.insertValue(a, key, 'v'));
    }),
    { seed: 1, numRuns: 300 },
  );
});

it('tells dates apart, and makes the path that setValue lacks', () => {
  expect(equals({ at: new Date(0) }, { at: new Date(1) })).toBe(false);
  const target = { a: { b: 1 } };
  setValue(target, 'a.c.d', 2);
  expect(target).toEqual({ a: { b: 1, c: { d: 2 } } });
});

it('unflattens arrays, and a key that is both a message and a prefix', () => {
  const dictionary = { list: ['a', { b: 'B' }], x: { y: 'Y', 'y.z': 'Z' }, codes: { 404: 'Gone' } };
  expect(unflatten(flattenDictionary(dictionary))).toEqual(dictionary);
});

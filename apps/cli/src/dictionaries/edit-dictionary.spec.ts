import fc from 'fast-check';
import { newTextFile } from '../files/text-file';
import { parseDictionary } from './dictionary-file';
import { editDictionary } from './edit-dictionary';

const parse = (text: string) => parseDictionary({ ...newTextFile('en.json'), text });
const edit = (text: string, set: Record<string, string>, remove: string[] = []) =>
  editDictionary(parse(text), { set: new Map(Object.entries(set)), remove });

describe('editDictionary', () => {
  it('keeps comments, quotes, order, line ends and trailing commas', () => {
    const lines = (...all: string[]) => all.join('\r\n');
    const text = lines(
      '// top',
      '{',
      "\t2: 'two', // b",
      '\tx: {',
      '\t\t"1": "one", // a',
      '\t},',
      '}',
    );
    expect(edit(text.replace('2:', "'2':"), { 'x.y.z': 'new', '2': 'zwei' })).toBe(
      lines(
        ...['// top', '{', `\t'2': "zwei", // b`, '\tx: {', '\t\t"1": "one", // a'],
        ...['\t\t"y": {', '\t\t\t"z": "new"', '\t\t},', '\t},', '}'],
      ),
    );
  });

  it.each([
    ['a flat file stays flat', '{"a.b":"1"}', { 'c.d': '2' }, '{"a.b":"1","c.d":"2"}'],
    ['a message stays one', '{"a":"1","x":{}}', { 'a.b': '2' }, '{"a":"1","x":{},"a.b":"2"}'],
    ['an array grows', '{"l":["a"]}', { 'l.2': 'c' }, '{"l":["a",null,"c"]}'],
    ['a number stays one', '{"n":1}', { n: '1' }, '{"n":1}'],
    ['an empty object opens', '{}', { a: '1' }, '{\n  "a": "1"\n}'],
  ])('adds so that %s', (_, text, set, expected) => {
    expect(edit(text, set)).toBe(expected);
  });

  it('removes a key with its line and its emptied parents, and shifts no index', () => {
    const text = '{\n  "l": ["a", "b"],\n  "k": "1",\n  "x": {\n    "y": "2"\n  }\n}\n';
    expect(edit(text, {}, ['x.y', 'l.0'])).toBe('{\n  "l": [null, "b"],\n  "k": "1"\n}\n');
  });

  it('reads a message with millions of escapes', () => {
    const a = '\n'.repeat(8_000_000);
    expect(parse(JSON.stringify({ a })).messages.get('a')).toHaveLength(a.length);
  });

  it('gives exactly the messages asked for, whatever the shape of the file', () => {
    const name = fc.constantFrom('a', 'b', '0', '1', 'a.b', 'b.', '__proto__');
    const { object } = fc.letrec((tie) => ({
      value: fc.oneof({ maxDepth: 3 }, fc.constantFrom('x', null), tie('object'), tie('array')),
      object: fc.dictionary(name, tie('value'), { maxKeys: 3 }),
      array: fc.array(tie('value'), { maxLength: 2 }),
    }));
    const keys = fc.array(fc.array(name, { minLength: 1, maxLength: 3 }), { maxLength: 5 });
    fc.assert(
      fc.property(object, keys, keys, fc.nat(2), (value, added, dropped, indent) => {
        const file = parse(JSON.stringify(value, null, indent));
        const set = new Map(added.map((path) => [path.join('.'), `new ${path.join('.')}`]));
        const remove = dropped.map((path) => path.join('.')).filter((key) => !set.has(key));
        const kept = [...file.messages].filter(([key]) => !remove.includes(key));

        const text = editDictionary(file, { set, remove }) || '{}';
        expect(() => JSON.parse(text)).not.toThrow();
        expect(parse(text).messages).toEqual(new Map([...kept, ...set]));
      }),
      { seed: 1, numRuns: 2000 },
    );
  });
});

import { flattenDictionary } from '../index';

const flat = (json: string) => Object.fromEntries(flattenDictionary(JSON.parse(json)));

it('mixes nested and dotted keys at any depth', () => {
  expect(flat('{"a":{"b.c":{"d":"1"}},"a.e":"2","a.e.f":"3"}')).toEqual({
    'a.b.c.d': '1',
    'a.e': '2',
    'a.e.f': '3',
  });
});

it.each([
  '{"a.b.c":"no","a":{"b":{"c":"yes"}}}',
  '{"a":{"b":{"c":"yes"}},"a.b.c":"no"}',
  '{"a":{"b.c":"yes"},"a.b.c":"no"}',
  '{"a":{"b":{"c":"yes"},"b.c":"no"}}',
])('lets the nested key win in %s', (json) => expect(flat(json)).toEqual({ 'a.b.c': 'yes' }));

it('numbers lists, prints numbers and booleans, and leaves null out', () => {
  expect(flat('{"l":["a",{"b":0}],"t":false,"n":null,"e":""}')).toEqual({
    'l.0': 'a',
    'l.1.b': '0',
    t: 'false',
    e: '',
  });
});

it('treats constructor and __proto__ as ordinary keys', () => {
  expect([...flattenDictionary(JSON.parse('{"constructor":"a","__proto__":{"x":"b"}}'))]).toEqual([
    ['constructor', 'a'],
    ['__proto__.x', 'b'],
  ]);
});

it.each([[[]], ['text'], [5], [null]])('refuses %j', (value) => {
  expect(() => flattenDictionary(value as never)).toThrow(
    expect.objectContaining({ code: 'invalid-dictionary' }),
  );
});

describe('limits', () => {
  const refused = expect.objectContaining({ code: 'limit-exceeded' });
  const nested = (depth: number): object =>
    JSON.parse('{"a":'.repeat(depth) + '"x"' + '}'.repeat(depth));

  it('allow 100 levels and no more, so a cycle is refused too', () => {
    const cycle: Record<string, unknown> = {};
    cycle['self'] = cycle;
    expect(flattenDictionary(nested(100)).size).toBe(1);
    expect(() => flattenDictionary(nested(101))).toThrow(refused);
    expect(() => flattenDictionary(cycle)).toThrow(refused);
  });

  it('allow 500,000 keys and no more', () => {
    expect(flattenDictionary({ l: Array(500_000).fill('') }).size).toBe(500_000);
    expect(() => flattenDictionary({ l: Array(500_001).fill('') })).toThrow(refused);
  });

  it('refuse over 20 MB, counting a long prefix for each key that repeats it', () => {
    expect(() => flattenDictionary({ l: Array(201).fill('x'.repeat(100_000)) })).toThrow(refused);
    expect(() => flattenDictionary({ ['k'.repeat(100_000)]: Array(201).fill('') })).toThrow(
      refused,
    );
  });
});

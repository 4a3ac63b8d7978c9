import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { readCatalogue, updateCatalogue } from 'ngx-i18n-store/formats';
import { I18nError } from 'ngx-i18n-store/messages';
import { readFileSync } from 'node:fs';
import { fuzzRuns } from '../../../../tools/jest/fuzz';
import { ReviewMarks } from '../dictionaries/review-marks';
import { cli, workspace, write } from '../test-support/workspace';
import { readInputs } from './read-inputs';
import { Table } from './table';

const { numRuns, seed } = fuzzRuns(200);
jest.setTimeout(30_000 + numRuns * 50);

const SYNTAX = [
  ...`< > </ /> & &#0; &x; " ' { } [ ] , ; : \\ \\u // /* <!-- <![CDATA[ <?x?> = null`.split(' '),
  ...['<g>', '<x/>', '<cp hex="FFFFFFFF"/>', '<target/>', '<segment/>', ' order="x"', ' r="ZZ9"'],
  ...['\r', '\n', '\0', '\xff\xfe', '\xf0\x9f\x98\x80', '__proto__', '{a, plural, ', '99999999'],
];

/** Each edit cuts a stretch out, and puts syntax, noise or a copy of another stretch in. */
const edits = fc.array(
  fc.record({
    at: fc.noBias(fc.nat(9999)),
    cut: fc.nat(40),
    insert: fc.oneof(fc.constantFrom('', ...SYNTAX), fc.string(), fc.noBias(fc.nat(9999))),
    aligned: fc.boolean(),
  }),
  { minLength: 1, maxLength: 3 },
);

function mutate(original: string, changes: typeof edits extends fc.Arbitrary<infer T> ? T : never) {
  return changes.reduce((text, { at, cut, insert, aligned }) => {
    const index = (position: number) => Math.floor((position / 10_000) * text.length);
    // An edit just inside an element leaves XML well-formed, and so gets past the parser.
    const start = aligned ? text.indexOf('>', index(at)) + 1 : index(at);
    const added = typeof insert === 'string' ? insert : text.substr(index(insert), cut);
    return text.slice(0, start) + added + text.slice(aligned ? start : start + (cut % 8));
  }, original);
}

async function sample(name: string) {
  workspace({
    'in/en.json': { a: { b: 'Hi <b>{{x}}</b> 😀' }, l: ['{n, plural, one {#} other {"#"}}', 1] },
    'in/de.json': { a: { b: '=Hallo,\n<b>{{x}}</b>' } },
  });
  expect((await cli(`convert in --out ${name}`)).code).toBe(0);
  return readFileSync(name);
}

async function readOrRefuse(name: string, bytes: Uint8Array) {
  write({ [name]: bytes });
  const context = { table: new Table([]), config: { folder: '.' } };
  await readInputs([name], { ...context, marks: await ReviewMarks.read('.') }).catch((error) =>
    expect(error).toBeInstanceOf(I18nError),
  );
}

describe('the readers, given damaged files', () => {
  it.each(['de.xlf', 'de.xlf2', 'en.xmb', 'de.xtb', 'en.json', 'de.csv', 'de.xlsx'])(
    'read %s or throw an I18nError',
    async (name) => {
      const original = (await sample(name)).toString('latin1');
      const property = fc.asyncProperty(edits, (changes) =>
        readOrRefuse(name, Buffer.from(mutate(original, changes), 'latin1')),
      );
      await fc.assert(property, { seed, numRuns });
    },
  );

  it('read an xlsx file with a damaged part or throw an I18nError', async () => {
    const parts = unzipSync(await sample('de.xlsx'));
    const property = fc.asyncProperty(
      fc.constantFrom(...Object.keys(parts)),
      edits,
      (part, changes) => {
        const damaged = strToU8(mutate(strFromU8(parts[part]!), changes));
        return readOrRefuse('de.xlsx', zipSync({ ...parts, [part]: damaged }, { level: 0 }));
      },
    );
    await fc.assert(property, { seed, numRuns });
  });

  it.each(['de.xlf', 'de.xlf2', 'en.xmb', 'de.xtb'])('keep all of a readable %s', async (name) => {
    const original = (await sample(name)).toString();
    const property = fc.property(edits, (changes) => {
      const text = mutate(original, changes);
      let catalogue;
      try {
        catalogue = readCatalogue(text);
      } catch (error) {
        return error instanceof I18nError;
      }
      return updateCatalogue(catalogue, catalogue) === text;
    });
    fc.assert(property, { seed, numRuns });
  });
});

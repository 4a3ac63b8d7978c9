import { readCatalogue, writeCatalogue, type Catalogue } from './index';

const plain = (value: unknown) => JSON.parse(JSON.stringify(value));
const failure = (code: string, message: RegExp) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

describe('readCatalogue', () => {
  const catalogue: Catalogue = {
    sourceLanguage: 'en',
    targetLanguage: 'de',
    units: [
      {
        id: 'Wait for _x0020_ me…',
        source: [{ name: 'START_LINK', text: '<a>' }, 'a < b 😀', { name: 'CLOSE_LINK' }],
        target: [' x\r\n', { name: 'ICU', unitId: '7' }],
        state: 'needs-review',
        meaning: 'm',
        description: 'd & "e"',
        notes: ['n'],
        locations: [{ file: 'C:/a.ts', line: 3, endLine: 5 }, { file: 'b.ts' }],
      },
    ],
  };

  it.each(['xliff12', 'xliff20'] as const)('reads all that it wrote as %s', (format) => {
    expect(plain(readCatalogue(writeCatalogue(catalogue, format)))).toMatchObject({
      format,
      ...catalogue,
    });
  });

  it('reads the source side from XMB and the target side from XTB', () => {
    const { id, meaning, description, locations } = catalogue.units[0]!;
    const read = (format: 'xmb' | 'xtb') => readCatalogue(writeCatalogue(catalogue, format));
    expect(plain(read('xmb').units)).toMatchObject([{ id, meaning, description, locations }]);
    expect(plain(read('xtb').units)).toMatchObject([{ id, target: [' x\r\n', { name: 'ICU' }] }]);
  });

  it('joins the segments of XLIFF 2.0 in the order of each side', () => {
    const [unit] = readCatalogue(`<xliff version="2.0" srcLang="en"><file><group><unit id="1">
      <segment state="final"><source>A<cp hex="1"/></source><target order="3">a</target></segment>
      <ignorable><source> </source></ignorable>
      <segment state="translated"><source><mrk id="m"><![CDATA[<B>]]></mrk></source><target order="1">b</target></segment>
    </unit></group></file></xliff>`).units;
    expect(unit).toMatchObject({ source: ['A\x01 <B>'], target: ['b a'], state: 'translated' });
  });

  it('reads a file with a byte-order mark, a blank first line, CRLF and prefixes', () => {
    const { units } = readCatalogue(
      '\ufeff\r\n<?xml version="1.0"?>\r\n<x:xliff xmlns:x="u" version="1.2"><x:file><x:body>\r\n' +
        '<x:trans-unit id="a"><x:source>1\r\n2</x:source></x:trans-unit></x:body></x:file></x:xliff>',
    );
    expect(units).toMatchObject([{ id: 'a', source: ['1\n2'], line: 4 }]);
  });

  it('names the file, line, column and cause of broken XML', () => {
    expect(() => readCatalogue('<xliff>\n😀<a></b></xliff>', { file: 'de.xlf' })).toThrow(
      failure('invalid-catalogue', /^de\.xlf:2:6: Missing end tag for element a/),
    );
  });

  it.each(['"text"', 'SYSTEM "secret.txt"'])('does not expand an entity %s', (value) => {
    const xml = `<!DOCTYPE messagebundle [<!ENTITY e ${value}>]><messagebundle><msg>&e;</msg></messagebundle>`;
    expect(() => readCatalogue(xml)).toThrow(failure('invalid-catalogue', /never expanded/));
  });

  it('reads 100 levels and refuses more', () => {
    const nested = (depth: number) =>
      `<xliff>${'<g>'.repeat(depth - 1)}${'</g>'.repeat(depth - 1)}</xliff>`;
    expect(readCatalogue(nested(100)).units).toEqual([]);
    for (const depth of [101, 100_000]) {
      expect(() => readCatalogue(nested(depth))).toThrow(failure('file-too-deep', /100 levels/));
    }
  });

  it('refuses XML of another kind', () => {
    expect(() => readCatalogue('<html/>')).toThrow(failure('invalid-catalogue', /<html>/));
  });
});

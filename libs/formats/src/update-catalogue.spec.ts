import { readCatalogue, updateCatalogue, writeCatalogue, type Unit } from './index';

function update(text: string, change: (units: Unit[]) => Unit[]) {
  const original = readCatalogue(text);
  return updateCatalogue(original, { ...original, units: change([...original.units]) });
}

const crlf = (text: string) => text.replaceAll('\n', '\r\n');

const XLIFF12 = crlf(`<?xml version='1.0'?>
<!-- kept 😀 -->
<xliff version="1.2">
\t<file source-language='en'>
\t\t<body>
\t\t\t<trans-unit id='a' approved="yes" tool="x">
\t\t\t\t<source>A &#38; <![CDATA[B]]></source>
\t\t\t\t<alt-trans><target>alt</target></alt-trans>
\t\t\t\t<target state='final' xml:lang="de">a</target>
\t\t\t</trans-unit>
\t\t\t<!-- between -->
\t\t\t<trans-unit id="b">
\t\t\t\t<source>B</source>
\t\t\t\t<target/>
\t\t\t</trans-unit>
\t\t</body>
\t</file>
</xliff>`);

const xliff20 = (body: string) => `<xliff version="2.0" srcLang="en">
  <file id="f">
    <unit id="a">
${body}
    </unit>
  </file>
</xliff>`;

describe('updateCatalogue', () => {
  it('changes nothing for equal units, even ones made anew', () => {
    expect(update(XLIFF12, (units) => JSON.parse(JSON.stringify(units)))).toBe(XLIFF12);
  });

  it('edits only what changed', () => {
    const updated = update(XLIFF12, ([a, b]) => [
      { ...a!, state: 'needs-review' },
      { ...b!, id: 'c', target: ['1\n<2'], state: 'translated' },
    ]);
    expect(updated).toBe(
      XLIFF12.replace(' approved="yes"', '')
        .replace("state='final'", 'state="needs-review-translation"')
        .replace('id="b"', 'id="c"')
        .replace('<target/>', '<target state="translated">1\r\n&lt;2</target>'),
    );
  });

  it('gives a unit from another file this file’s layout, and keeps its unknown parts', () => {
    const [foreign] = readCatalogue(`<xliff version="1.2">
  <file><body>
    <trans-unit id="n" maxwidth="9">
      <source>N
  <g id="1" ctype="bold">n</g></source>
      <count-group name="c"/>
    </trans-unit></body></file></xliff>`).units;
    const updated = update(XLIFF12, ([a]) => [a!, { ...foreign!, target: foreign!.source }]);
    expect(updated.slice(updated.indexOf('</trans-unit>'))).toBe(
      crlf(`</trans-unit>
\t\t\t<trans-unit id="n" maxwidth="9">
\t\t\t\t<source>N
  <g id="1" ctype="bold">n</g></source>
\t\t\t\t<target>N
  <g id="1" ctype="bold">n</g></target>
\t\t\t\t<count-group name="c"/>
\t\t\t</trans-unit>
\t\t\t<!-- between -->
\t\t</body>
\t</file>
</xliff>`),
    );
  });

  it.each(['xliff12', 'xmb', 'xtb'] as const)('fills an empty %s file as a new one', (format) => {
    const units = ['a', 'b'].map((id) => ({ id, source: [id], target: [id], description: 'd' }));
    expect(update(writeCatalogue({ units: [] }, format), () => units)).toBe(
      writeCatalogue({ units }, format),
    );
  });

  it('moves, replaces, adds and removes locations', () => {
    const file = (...places: [string, number][]) => {
      const locations = places.map(([name, line]) => ({ file: name, line }));
      return writeCatalogue({ units: [{ id: 'a', source: [], locations }] }, 'xliff12');
    };
    const [two, three] = [file(['a', 1], ['b', 2]), file(['a', 5], ['c', 2], ['d', 3])];
    expect(update(two, () => [...readCatalogue(three).units])).toBe(three);
    expect(update(three, () => [...readCatalogue(two).units])).toBe(two);
  });

  it('adds and removes the list of notes in XLIFF 2.0', () => {
    const segment = '      <segment><source>A</source></segment>';
    const notes = '      <notes>\n        <note category="meaning">m</note>\n      </notes>\n';
    expect(update(xliff20(segment), ([a]) => [{ ...a!, meaning: 'm' }])).toBe(
      xliff20(notes + segment),
    );
    expect(update(xliff20(notes + segment), ([a]) => [{ ...a!, meaning: undefined }])).toBe(
      xliff20(segment),
    );
  });

  it('joins segments whose text changes', () => {
    const two = '      <segment><source>A</source></segment><segment><source>B</source></segment>';
    expect(update(xliff20(two), ([a]) => [{ ...a!, target: ['ab'], state: 'final' }])).toBe(
      xliff20(`      <segment state="final">
        <source>AB</source>
        <target>ab</target>
      </segment>`),
    );
  });

  it('refuses a catalogue that was not read from a file', () => {
    expect(() => updateCatalogue({ format: 'xtb', units: [] }, { units: [] })).toThrow(
      /writeCatalogue/,
    );
  });
});

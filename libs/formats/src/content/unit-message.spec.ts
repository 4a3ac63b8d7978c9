import fc from 'fast-check';
import { compileMessage } from 'ngx-i18n-store/messages';
import {
  isTranslated,
  mapText,
  messageToContent,
  readCatalogue,
  sourceMessage,
  sourceTextIds,
  targetMessage,
  writeCatalogue,
  type Unit,
} from '../index';

const xliff = (units: string) =>
  readCatalogue(`<xliff version="1.2"><file><body>${units}</body></file></xliff>`).units;
const unit = (id: string, source: string, target = source) =>
  `<trans-unit id="${id}"><source>${source}</source><target>${target}</target></trans-unit>`;
const format = (message: string | undefined, params = {}) =>
  compileMessage(message!, { language: 'fr' }).format(params);

describe('targetMessage', () => {
  it('takes a param’s name from the file only where it is a plain name', () => {
    const [read] = xliff(
      unit(
        'a',
        '<x id="INTERPOLATION" equiv-text="{{ user.name }}"/> <x id="INTERPOLATION_1" equiv-text="{{ day | date }}"/> <x id="PH" equiv-text="ueryList&lt;Ngb"/>',
        '<x id="PH"/> <x id="INTERPOLATION_1"/> <x id="START_BOLD_TEXT"/><x id="INTERPOLATION"/><x id="CLOSE_BOLD_TEXT"/><x id="LINE_BREAK"/>',
      ),
    );
    expect(targetMessage(read!)).toBe('{{PH}} {{INTERPOLATION_1}} <b>{{ user.name }}</b><br>');
  });

  it('keeps the meaning of Angular’s ICU, which has no quoting, no # and needs no other', () => {
    const [plural, select] = xliff(
      unit('a', `{VAR_PLURAL, plural, =1 {the dogs'} other {#<x id="INTERPOLATION"/> d'or}}`) +
        unit('b', '{VAR_SELECT, select, m {he} }'),
    );
    expect(format(targetMessage(plural!), { VAR_PLURAL: 1 })).toBe("the dogs'");
    expect(format(targetMessage(plural!), { VAR_PLURAL: 2, INTERPOLATION: 7 })).toBe("#7 d'or");
    expect(format(targetMessage(select!), { VAR_SELECT: 'f' })).toBe('');
  });

  it('gives XTB its params back from the source text', () => {
    const [read] = readCatalogue(
      '<translationbundle lang="fr"><translation id="1">{VAR_PLURAL, plural, one {# pour <ph name="INTERPOLATION"/>} other {plusieurs}}</translation></translationbundle>',
    ).units;
    const sourceText = '{count, plural, one {# for {{name}}} other {many}}';
    expect(format(targetMessage(read!, { sourceText }), { count: 1, name: 'Ada' })).toBe(
      '1 pour Ada',
    );
  });

  it('finds the unit of a plural inside a sentence, by a legacy id too', () => {
    const plural = '{n, plural, one {item} other {items}}';
    const sourceText = `See the ${plural}`;
    const units = xliff(
      unit('outer', 'See the <x id="ICU"/>', `Voir l'<x id="ICU"/>`) +
        unit(sourceTextIds(plural).legacyXliff12, '', '{VAR_PLURAL, plural, other {objet}}'),
    );
    const findUnit = (id: string) => units.find((candidate) => candidate.id === id);
    expect(format(targetMessage(units[0]!, { sourceText, findUnit }), { n: 1 })).toBe(
      "Voir l'objet",
    );
    expect(format(targetMessage(units[0]!, { sourceText }), { n: 2 })).toBe("Voir l'items");
  });

  it('ends at a unit that refers to itself', () => {
    const [loop] = xliff(unit('a', 'x<x id="ICU" xid="a"/>'));
    expect(targetMessage(loop!, { findUnit: () => loop })).toBe('xx{{ICU}}');
  });
});

describe('isTranslated', () => {
  it.each<[Partial<Unit>, boolean]>([
    [{}, false],
    [{ target: [] }, false],
    [{ target: [], state: 'translated' }, true],
    [{ target: ['%%Open'], state: 'new' }, false],
    [{ target: ['Ouvrir'], state: 'new' }, true],
    [{ target: ['Open'] }, true],
  ])('of %j is %s', (fields, expected) => {
    expect(isTranslated({ id: 'a', source: ['Open'], ...fields })).toBe(expected);
  });
});

describe('messageToContent', () => {
  it('protects params and tags, and gives a target the names of its source', () => {
    const source = messageToContent('{{a}} <b>{n, number}</b> {{b}}');
    expect(messageToContent('{{b}}{{c}}<b>', source)).toEqual([
      { name: 'INTERPOLATION_1', text: '{{b}}' },
      { name: 'INTERPOLATION_2', text: '{{c}}' },
      { name: 'START_BOLD_TEXT', text: '<b>' },
    ]);
    expect(source[3]).toEqual({ name: 'ARGUMENT', text: '{n, number}' });
  });

  it.each(['xliff12', 'xliff20', 'xmb'] as const)('takes any message through %s', (kind) => {
    const piece = fc.oneof(
      fc.constantFrom(
        ...['{', '}', "'", '#', ' ', '\r\n', '\t', '\0', '\ud800', '\ufffc', '&amp;', ']]>'],
        ...['{{a}}', '{{ a | b }}', '{a}', '<b>', '</b>', '<br/>', '<a href="{{u}}">', '</a>'],
        ...['{n, plural, one {', '} other {', '}}', '😀'],
      ),
      fc.string({ unit: 'binary', maxLength: 3 }),
    );
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 14, size: 'max' }), (pieces) => {
        const message = pieces.join('');
        const units = [{ id: 'a', source: messageToContent(message) }];
        const [read] = readCatalogue(writeCatalogue({ units }, kind)).units;
        expect(sourceMessage(read!)).toBe(message);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe('mapText', () => {
  it('rewrites words and leaves syntax alone', () => {
    const content = messageToContent("Hi <b>{{a}}</b>, {n, plural, one {# cat '{'} other {cats}}");
    const source = mapText(content, (run) =>
      run.map((part) => (typeof part === 'string' ? part.toUpperCase() : part)),
    );
    expect(sourceMessage({ id: '', source })).toBe(
      "HI <b>{{a}}</b>, {n, plural, one {# CAT '{'} other {CATS}}",
    );
  });
});

import fc from 'fast-check';

/** The members of every generated component, as code. */
export const MEMBERS = `
  name = 'Ada <b>L</b>';
  count = 3;
  one = 1;
  zero = 0;
  flag = false;
  yes = true;
  tags = ['a', 'b'];
  nothing: string | null = null;
  absent?: string;
  unset!: string;
  loose: any = undefined;
  content = 'own';
  user: { name: string; age?: number } | null = { name: 'Grace' };
  nobody: { name: string } | null = null;
  role = 'on hold';`;

/** The words that the generated translations change. */
export const WORDS = ['Hello', 'world', 'read', 'some', 'Terms', 'files', 'Größe', '日本語'];

const signs = [
  "it's",
  "l'",
  '"so"',
  '&amp;',
  '&lt;3',
  '#',
  '50%',
  '&nbsp;',
  '\\',
  '`',
  '$',
  '.',
  ',',
  '&#123;',
  '&#125;',
  '&#64;',
];
const gap = fc.constantFrom(' ', ' ', ' ', '', '\n    ', '  ', '&ngsp;');
const word = fc.oneof(
  { weight: 5, arbitrary: fc.constantFrom(...WORDS) },
  fc.constantFrom(...signs),
);
const value = fc
  .constantFrom(
    'name',
    'count',
    'zero',
    'flag',
    'tags',
    'nothing',
    'absent',
    'unset',
    'loose',
    'user?.name',
    'user?.age',
    'nobody?.name',
    'count + 1',
    'name | uppercase',
    "count | number: '1.2'",
    'nothing | date',
    'tags[5]',
    "count &gt; 1 ? 'some &amp; files' : 'read'",
    "count + ' &euro;'",
    "zero > 1 ? 'files' : ''",
    '[name, count]',
    'null',
    'nothing && name',
    "yes ? 'Hello' : 'world'",
    "nothing || 'the Terms'",
    "'read ' + name",
    "one === 1 ? '' : 's'",
    "'{'",
  )
  .map((code) => `{{ ${code} }}`);
const joined = (item: fc.Arbitrary<string>, maxLength: number) =>
  fc
    .array(fc.tuple(gap, item), { minLength: 1, maxLength })
    .chain((parts) => gap.map((end) => parts.flat().join('') + end));
const plain = joined(fc.oneof({ weight: 3, arbitrary: word }, value), 4);

const attribute = (isMarked: fc.Arbitrary<boolean>) =>
  fc.oneof(
    {
      weight: 2,
      arbitrary: fc.constantFrom(
        '',
        ' class="x"',
        ' [attr.data-own]="content"',
        ' [title]="yes ? \'Hello\' : name"',
      ),
    },
    fc.tuple(fc.constantFrom('title', 'aria-label'), plain, isMarked).map(([name, text, marks]) => {
      const typed = text.replaceAll('"', '&quot;').replaceAll('&ngsp;', ' ');
      return ` ${name}="${typed}"${marks && (name === 'title' || !text.includes('{{')) ? ` i18n-${name}` : ''}`;
    }),
  );

const branch = joined(
  fc.oneof(
    { weight: 3, arbitrary: fc.constantFrom(...WORDS, "it's", '#', '<b>files</b>') },
    fc.constantFrom('{{ count }}', '{{ name }}'),
  ),
  3,
);
const icu = fc.oneof(
  fc
    .tuple(fc.constantFrom('count', 'one', 'zero'), branch, branch, branch)
    .map(([by, a, b, c]) => `{${by}, plural, =0 {${a}} one {${b}} other {${c}}}`),
  fc.tuple(branch, branch).map(([a, b]) => `{role, select, on hold {${a}} done {${b}}}`),
);

/** Templates of sentences with markup, values, conditions and ICU, some of them marked with `i18n`. */
export function templates(isMarked: fc.Arbitrary<boolean>): fc.Arbitrary<string> {
  const { line } = fc.letrec<{ line: string; inline: string }>((tie) => ({
    line: joined(tie('inline'), 5),
    inline: fc.oneof(
      { maxDepth: 2, depthSize: 'small' },
      { weight: 12, arbitrary: word },
      { weight: 4, arbitrary: value },
      // Angular's parser puts ICU that directly follows a void element inside it.
      { weight: 1, arbitrary: icu.map((text) => ` ${text}`) },
      {
        weight: 2,
        arbitrary: fc.constantFrom(
          '<br>',
          '<i class="icon"></i>',
          '<img alt="Hello world">',
          '<code>a &lt; b</code>',
          '<!-- note -->',
          '<!-- i18n-store-ignore --><u>Acme world</u>',
          '<input placeholder="read">',
          '<span translate="no">Acme</span>',
        ),
      },
      {
        weight: 4,
        arbitrary: fc
          .tuple(
            fc.constantFrom('b', 'em', 'span', 'u', 'ng-container'),
            attribute(isMarked),
            fc.constantFrom(
              '',
              '',
              '',
              ' *ngIf="yes"',
              ' *ngIf="flag"',
              ' *ngFor="let tag of tags"',
            ),
            tie('line'),
          )
          .map(
            ([name, own, structural, inner]) =>
              `<${name}${name === 'ng-container' ? '' : own}${structural}>${inner}</${name}>`,
          ),
      },
      {
        weight: 2,
        arbitrary: fc.oneof(
          fc
            .tuple(fc.constantFrom('yes', 'flag'), tie('line'), tie('line'))
            .map(([condition, a, b]) => ` @if (${condition}) {${a}} @else {${b}}`),
          fc.constantFrom('user', 'nobody').map((who) => ` @if (${who}) {the {{ ${who}.name }}}`),
          fc.constant(' @for (tag of tags; track tag) {{{ tag }} files {{ $index }}}'),
          fc.constant('<b *ngIf="nobody">{{ nobody.name }} files</b>'),
        ),
      },
    ),
  }));
  const block = fc
    .tuple(
      fc.constantFrom('p', 'div', 'span', 'button', 'ng-container'),
      attribute(isMarked),
      isMarked,
      line,
    )
    .map(
      ([name, own, marks, inner]) =>
        `<${name}${name === 'ng-container' ? '' : own}${marks ? ' i18n' : ''}>${inner}</${name}>`,
    );
  return fc.array(block, { minLength: 1, maxLength: 3 }).map((blocks) => blocks.join('\n'));
}

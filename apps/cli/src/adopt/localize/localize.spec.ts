import { computeMsgId } from '@angular/compiler';
import { sourceTextIds } from 'ngx-i18n-store/formats';
import { cartProject } from '../../test-support/components';
import { cli, read, readJson, report, snapshot, workspace } from '../../test-support/workspace';
import { returned, unit } from '../../test-support/xliff';

const german = (...units: string[]) => ({
  'src/locale/messages.de.xlf': returned('en', 'de', ...units),
});
const angularJson = (locales: object, sourceLocale = 'en') => ({
  'angular.json': { projects: { app: { root: '', i18n: { sourceLocale, locales } } } },
});
const x = (id: string) => `<x id="${id}"/>`;

describe('marked templates', () => {
  it('takes a custom id as the key, and removes the marks', async () => {
    workspace({
      ...cartProject(
        '<h1 class="a" i18n="@@cart.title">Cart</h1>\n<img\n  i18n-alt="@@logo"\n  alt="Logo"><p i18n></p>',
      ),
      ...german(
        unit('cart.title', 'Cart', 'Korb'),
        unit('logo', 'Logo', 'Zeichen', 'needs-review-translation'),
      ),
    });
    await report('adopt');
    expect(read('src/cart.html')).toBe(
      `<h1 class="a">{{ 'cart.title' | translate }}</h1>\n<img\n  [alt]="'logo' | translate"><p></p>`,
    );
    expect(readJson('public/i18n/de.json')).toEqual({ cart: { title: 'Korb' }, logo: 'Zeichen' });
    expect(readJson('i18n-store.review.json').files).toEqual({
      'public/i18n/de.json': { logo: 'Zeichen' },
    });
  });

  it('follows a translation that moves its params and tags, and has more plural forms', async () => {
    const icu = '{n, plural, one {a file} other {{{n}} files}}';
    const target = `{VAR_PLURAL, plural, one {plik} few {${x('INTERPOLATION')} pliki} other {${x('INTERPOLATION')} plików}}`;
    workspace({
      ...cartProject(`<p i18n="@@sent"><b>{{ who }}</b> sent ${icu}</p>`, "n = 1; who = '';"),
      'src/locale/messages.pl.xlf': returned(
        'en',
        'pl',
        unit(
          'sent',
          '',
          `${x('ICU')} od ${x('START_BOLD_TEXT')}${x('INTERPOLATION')}${x('CLOSE_BOLD_TEXT')}`,
        ),
        unit(sourceTextIds(icu).current, '', target),
      ),
    });
    await report('adopt');
    expect(readJson('public/i18n/pl.json')).toEqual({
      sent: '{n, plural, one {plik} few {{n} pliki} other {{n} plików}} od <b>{who}</b>',
    });
  });

  it('reads XLIFF 1.2 under legacy ids, XLIFF 2.0, XTB and JSON, as angular.json lists them', async () => {
    const { current, legacyXliff12 } = sourceTextIds('Hi {{name}}');
    workspace({
      ...cartProject('<p i18n>Hi {{name}}</p>', "name = '';"),
      ...angularJson({
        de: 'i18n/a.xlf',
        fr: { translation: ['i18n/b.xlf'] },
        es: 'i18n/c.xtb',
        it: 'i18n/d.json',
      }),
      'i18n/a.xlf': returned('en', 'de', unit(legacyXliff12, '', `Hallo ${x('INTERPOLATION')}`)),
      'i18n/b.xlf': `<xliff version="2.0" xmlns="urn:oasis:names:tc:xliff:document:2.0" srcLang="en" trgLang="fr"><file id="f"><unit id="${current}"><segment><source>Hi</source><target>Salut <ph id="0" equiv="INTERPOLATION"/></target></segment></unit></file></xliff>`,
      'i18n/c.xtb': `<translationbundle lang="es"><translation id="${current}">Hola <ph name="INTERPOLATION"/></translation></translationbundle>`,
      'i18n/d.json': { locale: 'it', translations: { [current]: 'Ciao {$INTERPOLATION}' } },
    });
    await report('adopt');
    expect(
      ['de', 'fr', 'es', 'it'].map((tag) => readJson(`public/i18n/${tag}.json`).cart.hi),
    ).toEqual(['Hallo', 'Salut', 'Hola', 'Ciao'].map((word) => `${word} {{name}}`));
  });

  it('gives one text two keys where its meanings are translated differently', async () => {
    workspace({
      ...cartProject('<p i18n="verb|">Open</p><p i18n="state|">Open</p>'),
      ...german(
        unit(computeMsgId('Open', 'verb'), 'Open', 'Öffnen'),
        unit(computeMsgId('Open', 'state'), 'Open', 'Offen'),
      ),
    });
    await report('adopt');
    expect(readJson('public/i18n/de.json').cart).toEqual({ open: 'Öffnen', open2: 'Offen' });
  });

  it('shares an id between places whose values have other names', async () => {
    workspace(
      cartProject(
        '<p i18n="@@hi">Hi {{ a }}</p><p i18n="@@hi">Hi {{ b }}</p><p i18n="@@hi">Bye</p>',
        'a = 1; b = 2;',
      ),
    );
    await report('adopt');
    expect(read('src/cart.html').match(/'.*? \}/g)).toEqual([
      "'hi' | translate: { a: a }",
      "'hi' | translate: { a: b }",
      "'cart.bye' | translate }",
    ]);
  });

  it('leaves markup and icons around the whole text in the template', async () => {
    const [icon, heading] = ['TAG_MAT_ICON', 'HEADING_LEVEL3'].map(
      (name) => (inner: string) => x(`START_${name}`) + inner + x(`CLOSE_${name}`),
    );
    workspace({
      ...cartProject('<div i18n="@@add"><h3><mat-icon>add</mat-icon> Add</h3></div>'),
      ...german(unit('add', '', heading!(`${icon!('hinzu')} Neu`))),
    });
    await report('adopt');
    expect(read('src/cart.html')).toBe(
      "<div><h3><mat-icon>add</mat-icon> {{ 'add' | translate }}</h3></div>",
    );
    expect(readJson('public/i18n/de.json')).toEqual({ add: 'Neu' });
  });

  const tag = (name: string, inner = '') => x(`START_${name}`) + inner + x(`CLOSE_${name}`);
  it.each([
    [
      'Due <strong><app-time /></strong>',
      `${tag('TAG_STRONG', tag('TAG_APP_TIME'))} fällig`,
      { a: '<strong/> fällig' },
    ],
    ['<mat-icon>home</mat-icon> Go', `Los ${tag('TAG_MAT_ICON', 'home')}`, { a: 'Los <icon/>' }],
    ['<b>All</b>', `Ganz ${tag('BOLD_TEXT', 'alle')}`, { a: 'Ganz <b>alle</b>' }],
    [
      'By <u *ngIf="on">{{ who }}</u>',
      `Von ${tag('UNDERLINED_TEXT', `Frau ${x('INTERPOLATION')}`)}`,
      { a: 'Von <u/>', cart: { who: 'Frau {{who}}' } },
    ],
    [
      'By <u *ngIf="on">{{ who }}</u>',
      `Von ${tag('UNDERLINED_TEXT', x('INTERPOLATION'))}`,
      { a: 'Von <u/>' },
    ],
    [
      'A @switch (g) { @case (1) {king} @default {queen} } here',
      `Hier ${tag('BLOCK_CASE', 'König')}${tag('BLOCK_DEFAULT', 'Königin')}`,
      { a: 'Hier <block/>', cart: { king: 'König', queen: 'Königin' } },
    ],
  ])('keeps every word of a translation of %s in its place', async (source, target, dictionary) => {
    workspace({ ...cartProject(`<p i18n="@@a">${source}</p>`), ...german(unit('a', '', target)) });
    expect(await report('adopt')).toMatchObject({ left: [], uncarried: [] });
    expect(readJson('public/i18n/de.json')).toEqual(dictionary);
  });

  it('carries the parts of a text that it leaves, and removes a mark that is doubled', async () => {
    workspace({
      ...cartProject(
        '<p i18n="@@a">By <u #u *ngIf="on">our {{ who }}</u></p>{{ u }}<hr i18n-title i18n-title title="Line">',
      ),
      ...german(unit('a', '', `Von ${tag('UNDERLINED_TEXT', `Frau ${x('INTERPOLATION')}`)}`)),
    });
    expect((await report('adopt')).left.map(({ key }) => key)).toEqual(['a', 'cart.our']);
    expect(readJson('public/i18n/de.json')).toEqual({
      a: 'Von <u/>',
      cart: { our: 'Frau {{who}}' },
    });
    expect(read('src/cart.html')).not.toContain('i18n-title');
  });

  it('runs again on a project with two kinds of English', async () => {
    workspace({
      ...cartProject('<p i18n="@@a">Color</p>'),
      ...angularJson({ 'en-GB': 'gb.xlf' }, 'en-US'),
      'gb.xlf': returned('en-US', 'en-GB', unit('a', 'Color', 'Colour')),
    });
    await report('adopt');
    expect((await report('adopt')).files).toEqual([]);
    expect(['en-US', 'en-GB'].map((tag) => readJson(`public/i18n/${tag}.json`).a)).toEqual([
      'Color',
      'Colour',
    ]);
  });

  it('keeps an id free for its own text, and says if it has another', async () => {
    workspace({
      ...cartProject('<p>Save</p><p i18n="@@cart.save">Store</p><p i18n="@@old">New</p>'),
      'public/i18n/en.json': { old: 'Old' },
    });
    expect((await report('adopt')).notes).toMatchObject([
      { reason: expect.stringContaining('"cart.new"') },
    ]);
    expect(readJson('public/i18n/en.json').cart).toEqual({
      save2: 'Save',
      save: 'Store',
      new: 'New',
    });
  });

  it('names a translation that does not fit, and ids that the code lacks', async () => {
    workspace({
      ...cartProject('<p i18n="@@a">Hi</p><p i18n="@@b">Bye</p>'),
      ...german(
        unit('a', 'Hi', `Hallo ${x('PH')}`),
        unit('b', 'Bye', 'Ade'),
        unit('old', 'Old', 'Alt'),
      ),
    });
    const { uncarried, unused } = await report('adopt');
    expect(uncarried).toEqual([
      { file: 'src/locale/messages.de.xlf', line: 5, reason: expect.stringContaining('has PH') },
    ]);
    expect(unused).toEqual([{ id: 'old', file: 'src/locale/messages.de.xlf', line: 13 }]);
  });

  it('writes nothing while a translation file is broken, and names each', async () => {
    workspace({
      ...cartProject('<p i18n>Hi</p>'),
      'src/locale/messages.de.xlf': '<xliff',
      'src/locale/messages.fr.xlf': '<xliff',
    });
    const before = snapshot();
    expect((await cli('adopt')).err).toMatch(/messages\.de\.xlf:1[^]*messages\.fr\.xlf:1/);
    expect(snapshot()).toEqual(before);
  });
});

describe('$localize', () => {
  async function adopted(members: string, more = {}) {
    workspace({ ...cartProject('', members), ...more });
    const { left } = await report('adopt');
    const once = snapshot();
    await report('adopt');
    expect(snapshot()).toEqual(once);
    return { code: read('src/cart.ts'), left };
  }

  it('becomes a call in a method, with its translation', async () => {
    const { code } = await adopted(
      'say(name, user) { return $localize`:verb|about:Hi ${name}, from ${user.id}:sender:\\: now`; }',
      german(
        unit(
          computeMsgId('Hi {$PH}, from {$sender}: now', 'verb'),
          '',
          `${x('sender')} grüßt ${x('PH')}`,
        ),
      ),
    );
    expect(code).toContain(
      "  private readonly t = injectTranslate();\n  say(name, user) { return this.t('cart.hiFromNow', { name, sender: user.id }); }",
    );
    expect(code).toContain("import { injectTranslate } from 'ngx-i18n-store';");
    expect(readJson('public/i18n/de.json').cart).toEqual({
      hiFromNow: '{{sender}} grüßt {{name}}',
    });
  });

  it('makes a getter of a field, so that it follows a switch', async () => {
    const { code } = await adopted(
      'protected readonly title = $localize`:@@title:Cart`;\n  label = computed(() => $localize`Sum`);',
    );
    expect(code).toContain(
      "  protected get title(): string {\n    return this.t('title');\n  }\n  label = computed(() => this.t('cart.sum'));",
    );
  });

  it.each([
    ['items = [$localize`:@@a:Hi`];', /evaluated once/],
    ['ngOnInit() { this.a = $localize`:@@a:Hi`; }', /evaluated once/],
    ['a = $localize`:@@a:Hi`; set() { this.a = "" }', /evaluated once/],
    ['static a() { return $localize`:@@a:Hi`; }', /static member/],
    ['a() { return function () { return $localize`:@@a:Hi`; }; }', /no injector/],
    ['a() { return $localize`:@@a:Hi`; } b = [].map(this.a);', /handed on/],
    [
      'a() { return $localize`:@@a:Hi`; } b() { return new CartComponent(); }',
      /created with "new"/,
    ],
  ])('stays in %s, and its translation is carried all the same', async (members, reason) => {
    const { code, left } = await adopted(members, german(unit('a', 'Hi', 'Hallo')));
    expect(code).toContain(members);
    expect(left).toEqual([
      { file: 'src/cart.ts', line: 7, text: 'Hi', key: 'a', reason: expect.stringMatching(reason) },
    ]);
    expect(readJson('public/i18n/de.json')).toEqual({ a: 'Hallo' });
  });

  it('evaluates and prints each value as the template literal did', async () => {
    const { code } = await adopted(
      'a(q: string[], n?: string) { return $localize`Go ${q.pop()!} ${q.pop()!} ${q} ${n}`; }',
    );
    expect(code).toContain('{ pop: q.pop()!, qPop: q.pop()!, q: String(q), n: String(n) }');
  });

  it('leaves a service that an initializer uses, and no method that only shares a name', async () => {
    const { left } = await adopted('label() { return $localize`Label`; }', {
      'src/boot.ts':
        '@Injectable() class Boot { run() { return $localize`Up`; } }\nprovideAppInitializer(() => inject(Boot).run());\nlog({ label: 1 }.label);',
    });
    expect(left).toMatchObject([
      { text: 'Up', reason: expect.stringContaining('An initializer uses Boot') },
    ]);
  });

  it('lists the converted texts that the code keeps', async () => {
    const members = [
      'a() { this.kept = $localize`Kept`; }',
      'b() { return $localize`Returned`; } early = this.b();',
      'c = $localize`Field`; derived = this.c + 1;',
      'd$ = of(1).pipe(map(() => $localize`Streamed`));',
      'e() { toast($localize`Shown`); } f = computed(() => $localize`Live`); g = $localize`Getter`;',
    ];
    workspace(cartProject('', members.join('\n')));
    expect((await report('adopt')).notes.map(({ line }) => line)).toEqual([7, 8, 9, 10]);
  });

  it('leaves a constant that a host binding reads, or only code elsewhere', async () => {
    const cart = cartProject('', 'texts = TEXTS;', "host: { '[title]': 'texts.home' }")[
      'src/cart.ts'
    ];
    const { left } = await adopted('', {
      'src/cart.ts': `const TEXTS = { home: $localize\`Home\` };\nexport const OWN = $localize\`Own\`;\n${cart}`,
    });
    expect(left.map(({ text }) => text)).toEqual(['Home', 'Own']);
  });

  it('turns a constant into a key where every read of it can translate', async () => {
    const { 'src/cart.ts': cart } = cartProject(
      '',
      'texts = TEXTS;\n  warn() { alert(TEXTS.oops); }\n  fixed = [TEXTS.fixed];',
    );
    const { code, left } = await adopted('', {
      'src/texts.ts':
        'export const TEXTS = { home: $localize`Home`, oops: $localize`Oops`, fixed: $localize`Fixed`, sent: $localize`Sent` };',
      'src/cart.ts': `import { TEXTS } from './texts';\n${cart}`,
      'src/cart.html':
        '<a [title]="on ? texts.home : texts.fixed" (click)="log(texts.sent)">{{ texts.home }}</a>',
    });
    expect(read('src/texts.ts')).toContain(
      "{ home: markKey('texts.home'), oops: markKey('texts.oops'), fixed: $localize`Fixed`, sent: $localize`Sent` }",
    );
    expect(read('src/cart.html')).toBe(
      '<a [title]="on ? (texts.home | translate) : texts.fixed" (click)="log(texts.sent)">{{ texts.home | translate }}</a>',
    );
    expect(code).toContain('alert(this.t(TEXTS.oops))');
    expect(left.map(({ text }) => text)).toEqual(['Fixed', 'Sent']);
  });
});

import { applyPatch, parsePatch } from 'diff';
import { readFileSync } from 'node:fs';
import { cartProject, component } from '../test-support/components';
import { cli, read, readJson, report, snapshot, workspace, write } from '../test-support/workspace';

async function adopted(template: string, members = '', more = {}) {
  workspace({ ...cartProject(template, members), ...more });
  const { left } = await report('adopt');
  const once = snapshot();
  await report('adopt');
  expect(snapshot()).toEqual(once);
  const messages = 'public/i18n/en.json' in once ? readJson('public/i18n/en.json').cart : undefined;
  return { html: read('src/cart.html'), messages, left };
}

describe('text', () => {
  it('becomes a key from the component and the words, one for a text that is repeated', async () => {
    expect(
      await adopted(
        '<h1> Your cart </h1><p>Your cart</p><p>Your cart:</p><p>Größe ändern</p><p>Other</p>',
      ),
    ).toEqual({
      html: "<h1> {{ 'cart.yourCart' | translate }} </h1><p>{{ 'cart.yourCart' | translate }}</p><p>{{ 'cart.yourCart2' | translate }}</p><p>{{ 'cart.grosseAndern' | translate }}</p><p>{{ 'cart.otherText' | translate }}</p>",
      messages: {
        yourCart: 'Your cart',
        yourCart2: 'Your cart:',
        grosseAndern: 'Größe ändern',
        otherText: 'Other',
      },
      left: [],
    });
  });

  it('keeps a sentence whole, with named params and their pipes in the template', async () => {
    const { html, messages } = await adopted(
      '<p>{{ user.name }} paid {{ total | currency: "EUR" }} to {{ shop.name }} for {{ items.length }} items</p>',
      "user = { name: '' }; shop = { name: '' }; total = 1; items = [1];",
    );
    expect(messages).toEqual({
      paidToForItems: '{{name}} paid {{total}} to {{shopName}} for {{count}} items',
    });
    expect(html).toBe(
      `<p>{{ 'cart.paidToForItems' | translate: { name: user.name, total: (total | currency: "EUR") ?? '', shopName: shop.name, count: items.length } }}</p>`,
    );
  });

  it.each([
    ['name', "name = '';", 'name'],
    ['name', 'name?: string;', "name ?? ''"],
    ['name', 'name!: string;', "$any(name) ?? ''"],
    ['name()', 'name = (): string | null => null;', "name() ?? ''"],
    ['user?.name', 'user?: { name: string };', "user?.name ?? ''"],
    ['name | unknownPipe', "name = '';", "$any(name | unknownPipe) ?? ''"],
  ])(
    'gives %s of %s a default only where the compiler accepts one',
    async (code, members, passed) => {
      expect((await adopted(`Hi {{ ${code} }}`, members)).html).toBe(
        `{{ 'cart.hi' | translate: { name: ${passed} } }}`,
      );
    },
  );

  it('knows the types of variables, and what a condition has ruled out', async () => {
    const { html } = await adopted(
      '@for (u of users; track u) {<p>A1 hi {{ u.name }} {{ $index }}</p>} @if (error) {<p>Oh {{ error }}</p>} @if (find(); as u) {<p>To {{ u.name }}</p>}',
      'users: { name: string }[] = []; error?: string; find = () => this.users.at(0) as { name: string } | undefined;',
    );
    expect(html.match(/\{ \w+: .*? \}/g)).toEqual([
      '{ name: u.name, index: $index }',
      '{ error: error }',
      '{ name: u.name }',
    ]);
  });

  it('turns inline elements into tags, which keep their bindings, listeners and links', async () => {
    const { html, messages } = await adopted(
      '<p>Read the <a routerLink="/terms" [class.on]="content" (click)="go($event)" title="Our terms">new <b>terms</b></a>.</p>',
    );
    expect(messages).toEqual({
      readTheNewTerms: 'Read the <link>new <b>terms</b></link>.',
      ourTerms: 'Our terms',
    });
    expect(html).toBe(`<p translateRich="cart.readTheNewTerms">
  <a *translateTag="'link'; let tagContent" routerLink="/terms" [class.on]="content" (click)="go($event)" [title]="'cart.ourTerms' | translate"><ng-container [translateContent]="tagContent" /></a>
</p>`);
    expect(read('src/cart.ts')).toContain(
      'imports: [TranslateContent, TranslatePipe, TranslateRich, TranslateTag],',
    );
  });

  it("draws a tag in the component's own template if its styles may apply", async () => {
    workspace({
      ...cartProject('<p>A <b>big</b> <em>sale</em></p>', '', "styleUrl: './cart.css'"),
      'src/cart.css': 'p > b { color: red }',
    });
    await report('adopt');
    expect(read('src/cart.html').match(/translateTag="'\w+/g)).toEqual(['translateTag="\'b']);
  });

  it('leaves an icon where its button can place it, and puts no second component on that', async () => {
    expect(
      (await adopted('<button mat-button><mat-icon>save</mat-icon> Save <b>all</b></button>')).html,
    ).toBe(
      `<button mat-button><mat-icon>save</mat-icon>&ngsp;<span translateRich="cart.saveAll" [style.display]="'contents'"></span></button>`,
    );
  });

  it('keeps a choice of words in its sentence', async () => {
    const { messages } = await adopted(
      "<p>{{ n }} item{{ n === 1 ? '' : 's' }}</p><p>It is @if (open) {open} @else {closed} now</p>",
      'n = 1; open = true;',
    );
    expect(Object.values(messages)).toEqual([
      '{n} item{n, plural, =1 {} other {s}}',
      'It is {ifOpen, select, true {open} other {closed}} now',
    ]);
  });

  it('converts strings that an expression shows, and none that it compares', async () => {
    expect(
      (
        await adopted(
          `<p [title]="'Page ' + n">{{ mode === 'edit' ? 'Save' : label }}</p>`,
          'n = 1;',
        )
      ).html,
    ).toBe(
      `<p [title]="'cart.page' | translate: { n: n }">{{ mode === 'edit' ? ('cart.save' | translate) : label }}</p>`,
    );
  });

  it('writes text that looks like syntax so that it stays text', async () => {
    const { messages } = await adopted(
      "<p>Type &#123;name&#125; here</p><p>l'{{ n }} isn't {n, plural, other {#'s}}</p>",
      'n = 1;',
    );
    expect(Object.values(messages)).toEqual([
      "Type '{name}' here",
      "l''{n} isn't {n, plural, other {'#'''s}}",
    ]);
  });
});

it('binds an attribute as an input only where something takes one', async () => {
  const { html } = await adopted(
    '<input placeholder="Name"><div aria-label="Name" placeholder="Name"></div><app-field hint="Name" alt="Name" /><lib-box label="Name" />',
    '',
    {
      'i18n-store.config.json': { textAttributes: ['hint', 'label'] },
      'src/field.ts': `import { Box } from 'lib';
@Directive() class Base { @Input('hint') help = ''; }
@Component({ selector: 'app-field', template: '' }) export class Field extends Base {}`,
      'node_modules/lib/index.d.ts':
        'export declare class Box { static cmp: i0.ComponentDeclaration<Box, "lib-box", never, { "text": { "alias": "label" } }> }',
    },
  );
  expect(html.match(/\[[\w.-]+\]/g)).toEqual([
    '[placeholder]',
    '[attr.aria-label]',
    '[attr.placeholder]',
    '[hint]',
    '[attr.alt]',
    '[label]',
  ]);
});

it.each([
  ['<p>See <a #link>this</a></p>{{ link.href }}', /#link is used elsewhere/],
  ['<p>Made by @for (n of names; track n) {our friend {{ n }}}</p>', /A block cuts the sentence/],
  ['<svg><text>A <a>big</a> sale</text></svg>', /cannot take a <span>/],
  ['<p>Write &lt;b&gt; for <b>bold</b></p>', /must not read like a param or a tag/],
  ['<p>Open</div>', /does not parse/],
  ['<select><option>Size {{ n }}</option></select>', /value of its option/],
  ['<input type="submit" name="act" value="Send">', /form submits it/],
])('leaves %s, and lists it with its place and the reason', async (template, reason) => {
  const { html, left } = await adopted(`\n${template}`);
  expect(html).toBe(`\n${template}`);
  expect(left[0]).toMatchObject({
    file: 'src/cart.html',
    line: 2,
    reason: expect.stringMatching(reason),
  });
});

it('leaves a plural where the messages have no ICU', async () => {
  const { left } = await adopted('{n, plural, other {some files}}', '', {
    'i18n-store.config.json': { syntax: 'mustache' },
  });
  expect(left[0].reason).toMatch(/needs ICU/);
});

describe('files', () => {
  const inline = (template: string) =>
    `import { Component } from "@angular/core"\n@Component({ template: ${template} })\nexport class Note {}\n`;

  it('spells an inline template for its quotes', async () => {
    workspace({ 'src/a.ts': inline(String.raw`'<p title="Tip">It\'s \u0041BC</p>\n<i>\\</i>'`) });
    await report('adopt');
    expect(read('src/a.ts')).toBe(String.raw`import { Component } from "@angular/core"
import { TranslatePipe } from "ngx-i18n-store"
@Component({ imports: [TranslatePipe], template: '<p [title]="\'note.tip\' | translate">{{ "note.itsAbc" | translate }}</p>\n<i>\\</i>' })
export class Note {}
`);
  });

  it('keeps the byte-order mark, the line ends and the encoding', async () => {
    const saved = (text: string) =>
      Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le');
    workspace({
      'src/cart.ts': saved(component('cart')),
      'src/cart.html': saved('<!-- ü -->\n<p>Go\n  <u>on</u></p>\n'),
    });
    await report('adopt');
    expect(readFileSync('src/cart.html')).toEqual(
      saved(
        `<!-- ü -->\n<p translateRich="cart.goOn">\n  <u *translateTag="'u'; let content"><ng-container [translateContent]="content" /></u>\n</p>\n`,
      ),
    );
    expect(readFileSync('src/cart.ts', 'utf16le')).not.toMatch(/[^\r]\n/);
  });

  it('adds the imports to the NgModule that declares a component, unless that has them already', async () => {
    const module = (
      name: string,
      imports: string,
    ) => `import { ${name}Component } from './${name.toLowerCase()}';
import { Shared } from './shared';
const ALL = [${name}Component];
@NgModule({ declarations: [...ALL]${imports} }) export class ${name}Module {}`;
    workspace({
      'src/shared.ts':
        "import { TranslatePipe } from 'ngx-i18n-store';\n@NgModule({ exports: [TranslatePipe] }) export class Shared {}",
      'src/one-module.ts': module('One', ''),
      'src/two-module.ts': module('Two', ', imports: [Shared]'),
      ...Object.fromEntries(
        ['one', 'two', 'lost'].flatMap((name) => [
          [`src/${name}.ts`, component(name, '', 'standalone: false')],
          [`src/${name}.html`, 'Hello'],
        ]),
      ),
    });
    const { files, left } = await report('adopt');
    expect(files.map(({ path }) => path)).toEqual([
      'src/one-module.ts',
      'src/one.html',
      'src/two.html',
      'public/i18n/en.json',
    ]);
    expect(read('src/one-module.ts')).toContain(
      '{ declarations: [...ALL], imports: [TranslatePipe] }',
    );
    expect(left).toMatchObject([
      { file: 'src/lost.html', reason: expect.stringContaining('No NgModule') },
    ]);
  });

  it('converts only the paths that it is given, and refuses one that is not there', async () => {
    workspace({
      ...cartProject('Hello'),
      'src/shop/list.ts': component('list'),
      'src/shop/list.html': 'Hello',
    });
    await report('adopt src/shop');
    expect([read('src/cart.html'), read('src/shop/list.html')]).toEqual([
      'Hello',
      "{{ 'list.hello' | translate }}",
    ]);
    expect(await cli('adopt src/shoop')).toMatchObject({
      code: 2,
      err: expect.stringContaining('src/shoop does not exist'),
    });
  });

  it('shows with --dry-run the diff that it then applies', async () => {
    workspace(cartProject('<p>Hello</p>\n'));
    const before = snapshot();
    const { diff } = await report('adopt --dry-run');
    expect((await cli('adopt --dry-run')).out).toContain(
      "-<p>Hello</p>\n+<p>{{ 'cart.hello' | translate }}</p>",
    );
    expect(snapshot()).toEqual(before);
    await report('adopt');
    const patched = parsePatch(diff).map((patch) => [
      patch.newFileName!.slice(2),
      applyPatch(before[patch.newFileName!.slice(2)] ?? '', patch),
    ]);
    expect({ ...before, ...Object.fromEntries(patched) }).toEqual(snapshot());
  });
});

describe('dictionaries', () => {
  it('never takes a key that has another text, and reuses one that has this text', async () => {
    const existing = { cart: { save: 'Store', hi: 'Hi {{who}}', total: { net: 'Net' } } };
    const { html, messages } = await adopted(
      '<p>Save</p><p>Hi {{ name }}</p><p>Total</p>',
      "name = '';",
      { 'public/i18n/en.json': existing },
    );
    expect(messages).toEqual({ ...existing.cart, save2: 'Save', total2: 'Total' });
    expect(html).toContain("'cart.hi' | translate: { who: name }");
  });

  it('gives the same keys to old text when new text is added', async () => {
    await adopted('<p>Save!</p>');
    write({ 'src/cart.html': `<p>Save?</p><p>Save!</p>` });
    await report('adopt');
    expect(read('src/cart.html').match(/cart\.\w+/g)).toEqual(['cart.save2', 'cart.save']);
  });

  it('keeps new keys out of a scope that the route may lack', async () => {
    workspace({
      ...cartProject('Hello'),
      'public/i18n/en.json': {},
      'public/i18n/cart/en.json': { a: 'A' },
    });
    await report('adopt');
    expect(readJson('public/i18n/en.json')).toEqual({ cartComponent: { hello: 'Hello' } });
  });

  it('writes German text to German where ng add started with that language', async () => {
    workspace({
      ...cartProject('Hallo'),
      'public/i18n/de.json': { a: 'A' },
      'public/i18n/en.json': {},
    });
    await report('adopt');
    expect([readJson('public/i18n/de.json').cart, readJson('public/i18n/en.json')]).toEqual([
      { hallo: 'Hallo' },
      {},
    ]);
    expect(readJson('i18n-store.config.json')).toEqual({ sourceLanguage: 'de' });
  });

  it('says so if nothing would load the messages', async () => {
    workspace({ ...cartProject('Hello'), 'src/main.ts': '' });
    expect((await cli('adopt')).err).toContain('ng add ngx-i18n-store');
  });
});

describe('behaviour', () => {
  const library = {
    'src/parts.ts': `@Directive({ selector: '[tip]' }) export class Tip { title = inject(new HostAttributeToken('title')); }
@Component({ selector: 'x-card', template: '<ng-content /><ng-content select="small, .end" />' })
export class Card { @ContentChildren(Tip, { descendants: true }) tips; }`,
  };

  it('keeps what an option submits', async () => {
    const { html } = await adopted(
      '<select><option>Dark red</option><option value="g">Green</option></select>',
    );
    expect(html).toBe(
      `<select><option value="Dark red">{{ 'cart.darkRed' | translate }}</option><option value="g">{{ 'cart.green' | translate }}</option></select>`,
    );
  });

  it.each([
    ['<x-card>Pay <small>today</small></x-card>', '', /puts <small> into a slot/],
    ['<x-card>Pay <span class="end">today</span></x-card>', '', /puts <span> into a slot/],
    ['<x-card><p>Pick <a tip>one</a></p></x-card>', '', /query looks for Tip/],
    [
      '<p>Find <input tip> now</p>',
      '@ViewChild(Tip, { static: true }) tip;',
      /query looks for Tip/,
    ],
    ['<p tip title="Help"></p>', '', /plain attribute/],
  ])(
    'leaves %s, which a slot, a query or an injection depends on',
    async (template, members, reason) => {
      const { html, left } = await adopted(template, members, library);
      expect([html, left[0].reason]).toEqual([template, expect.stringMatching(reason)]);
    },
  );

  it('does not trust the type of a field that nothing has set', async () => {
    const { html } = await adopted(
      'On {{ day }} to {{ me.mail }}',
      'day: Date; me = {} as { mail: string };',
    );
    expect(html).toContain("{ day: $any(day) ?? '', mail: $any(me.mail) ?? '' }");
  });

  it('keeps a sentence whole that lies in several elements', async () => {
    const { messages } = await adopted(
      '<p><span>Welcome,</span> <u>good to see you</u></p><p>I <b>agree</b></p><nav><a>Home</a> <a>about</a></nav>',
    );
    expect(Object.values(messages)).toEqual([
      '<span>Welcome,</span><u>good to see you</u>',
      'I <b>agree</b>',
      'Home',
      'about',
    ]);
  });
});

it('names the attributes that it passed over and that read like text', async () => {
  workspace(
    cartProject('<mat-tab label="First tab" color="primary" id="Tab" matTooltip="Help" />'),
  );
  expect((await report('adopt')).warnings).toEqual([
    expect.stringContaining('{"textAttributes":["label","matTooltip"]}'),
  ]);
});

it('finds the code and the dictionaries where angular.json has its source root, and the language in the code', async () => {
  workspace({
    'angular.json': { projects: { app: { sourceRoot: 'client' } } },
    'client/main.ts': "provideI18nStore({ defaultLanguage: 'de', languages: ['de', 'en'] });",
    'client/cart.ts': component('cart'),
    'client/cart.html': 'Hallo',
    'client/cart.stories.ts': "@Component({ template: 'Story' }) class Story {}",
    'client/i18n/de.json': {},
    'client/i18n/en.json': {},
  });
  await report('adopt');
  expect(readJson('client/i18n/de.json')).toEqual({ cart: { hallo: 'Hallo' } });
});

it.each([
  ["n + ' &euro;'", "n: n + ' &euro;'"],
  ['$any(n + 1)', 'n: $any(n + 1)'],
  ['typeof n', 'n: typeof n'],
  ['n ? null : undefined', "n: ''"],
  ['n // who', 'n: n'],
])('passes %s in a form that the compiler accepts', async (code, passed) => {
  expect((await adopted(`Got {{ ${code} }}`, 'n = 1;')).html).toBe(
    `{{ 'cart.got' | translate: { ${passed} } }}`,
  );
});

it('trusts no type in a template that two components share, under whatever name they import the decorator', async () => {
  const other =
    "import { Component as View } from '@angular/core';\n@View({ templateUrl: './cart.html' }) class Other { v = null; }";
  expect((await adopted('Got {{ v }}', "v = '';", { 'src/other.ts': other })).html).toContain(
    "$any(v) ?? ''",
  );
  expect(read('src/other.ts')).toContain('imports: [TranslatePipe]');
});

it('leaves an input that takes only certain values, and text with markup in SVG', async () => {
  const { left } = await adopted(
    '<p title="Big one"></p><svg><text>Big <tspan>red</tspan> one</text></svg>',
    '',
    {
      'src/size.ts':
        "@Directive({ selector: '[title]' }) class Size { @Input() title?: 'Big one' | 'Small one'; }",
    },
  );
  expect(left.map(({ text }) => text)).toEqual(['Big one', 'Big red one']);
});

import { readCatalogue, sourceTextIds } from 'ngx-i18n-store/formats';
import { cli, read, readJson, report, snapshot, workspace, write } from '../test-support/workspace';
import { unit, xliff } from '../test-support/xliff';

async function keysIn(files: Record<string, string | object>) {
  workspace(files);
  const added: { key: string }[] = (await report('extract')).added;
  return added.map(({ key }) => key).sort();
}

describe('extract', () => {
  it('takes only the live keys of a template', async () => {
    const page = `
      <!-- {{ 'comment' | translate }} -->
      @if (a) { {{ 'if' | translate }} } @else { <p [title]="'else' | translate"></p> }
      @defer { {{ 'defer' | translate | uppercase }} } @placeholder { {{ 'wait' | translateHtml }} }
      @for (x of xs; track x) { {{ (x ? 'yes' : 'no') | translate: { a: 'param' | translate } }} }
      <b *translateBlock="let t">{{ t('block') }}</b> {{ t('outside') }}
      @let label = 'let' | translate;
      {{ 'other-pipe' | uppercase }} {{ 'BEFORE' | lowercase | translate }}
      <p *ngIf="a" translate="attribute"></p> <p [translate]="'bound'"></p> <p translate> content </p>
      <p translateRich="rich"></p> <p translate="no">Brand</p> <pre ngNonBindable>{{ 'raw' | translate }}</pre>`;
    expect(await keysIn({ 'src/page.html': page })).toEqual(
      'attribute block bound content defer else if let no param rich wait yes'.split(' '),
    );
  });

  it('follows our API and ngx-translate’s through imports, constants and base classes', async () => {
    const keys = await keysIn({
      'tsconfig.json': { compilerOptions: { paths: { '@keys': ['./src/keys.ts'] } } },
      'src/keys.ts': `import { TranslateService, _ } from '@ngx-translate/core';
        export const KEYS = { save: 'constant' } as const;
        export enum Size { S = 'small', L = 'large' }
        export class Base { constructor(protected service: TranslateService) { _(['marked']); } }`,
      'src/page.html': "{{ t('template') }} {{ store.instant('member') }} {{ label | translate }}",
      'src/page.spec.ts': "import { translate } from 'ngx-i18n-store'; translate('spec');",
      'src/page.ts': `import { Component, inject } from '@angular/core';
        import { I18nStore, injectTranslate, markKey, translate as tr } from 'ngx-i18n-store';
        import { Base, KEYS, Size } from '@keys';
        // tr('comment');
        export const routes = [{ path: '', title: 'route', component: Page }, { title: 'book' }];
        @Component({ templateUrl: './page.html' })
        export class Page extends Base {
          readonly store = inject(I18nStore);
          readonly t = injectTranslate('t');
          readonly label = markKey('label');
          readonly title = tr(() => (this.a ? 'alias' : KEYS.save));
          run(size: Size, map: Map<string, string>, t: (key: string) => void) {
            this.t(size); this.store.has('has'); this.service.get(['get']);
            map.get('map'); t('shadowed');
          }
        }
        @Component({ template: \`{{ t('inline') }}\` })
        export class Inline { t = injectTranslate(); }`,
    });
    expect(keys).toEqual(
      'alias constant get has inline label marked member route t.large t.small t.template'.split(
        ' ',
      ),
    );
  });

  it('puts each key into its scope’s file, and lists the dynamic ones', async () => {
    workspace({
      'i18n-store.config.json': { scopes: { admin: { namespace: 'ADM' } } },
      'public/i18n/admin/en.json': {},
      'src/routes.ts': `import { provideTranslations } from 'ngx-i18n-store';
        provideTranslations('shop', { name: 'own', loader });`,
      'src/a.html': `<p translate>ADM.a</p><p translate>shop.cart.b</p><p translate>c</p>
        <p translate>own.d</p>{{ 'status.' + code | translate }}`,
    });
    const { out } = await cli('extract');
    expect(readJson('public/i18n/admin/en.json')).toEqual({ a: null });
    expect(readJson('public/i18n/shop/en.json')).toEqual({ cart: { b: null } });
    expect(readJson('public/i18n/en.json')).toEqual({ c: null });
    expect(out).toContain("src/a.html:2: cannot resolve 'status.' + code (keeps status.*)");
  });

  it('neither splits "Wait..." nor writes a nested key a second time', async () => {
    workspace({
      'public/i18n/en.json': { s: { p: 'P' } },
      'src/a.html': "{{ 'Wait...' | translate }} {{ 's.p' | translate }}",
    });
    await cli('extract --key-as-text');
    expect(readJson('public/i18n/en.json')).toEqual({ s: { p: 'P' }, 'Wait...': 'Wait...' });
  });

  it('removes only when asked, and then from every language', async () => {
    const messages = { a: 'A', old: 'Old' };
    workspace({
      'public/i18n/en.json': messages,
      'public/i18n/de.json': messages,
      'src/a.html': '<p translate>a</p>',
    });
    expect((await report('extract')).files).toEqual([]);
    await cli('extract --remove-unused');
    expect(['en', 'de'].map((l) => readJson(`public/i18n/${l}.json`))).toEqual([
      { a: 'A' },
      { a: 'A' },
    ]);
  });

  it.each([
    ['const a = ;', 'src/a.ts:1:11'],
    ["import { Component } from 'x';\n@Component({ template: '</p>' }) class A {}", 'src/a.ts:2:1'],
  ])('stops at code that it cannot parse: %s', async (code, place) => {
    workspace({ 'public/i18n/en.json': { a: 'A' }, 'src/a.ts': code });
    const before = snapshot();
    expect((await cli('extract --remove-unused')).err).toContain(place);
    expect(snapshot()).toEqual(before);
  });
});

describe('extract, for source texts', () => {
  const unitsIn = (path: string) => readCatalogue(read(path)).units;

  it.each([
    ['xliff12', 'xlf'],
    ['xliff20', 'xlf'],
    ['xmb', 'xmb'],
  ])('writes them as %s under Angular’s ids', async (format, extension) => {
    workspace({
      'src/a.ts': `class A { constructor(private i18n: I18n) {
        this.i18n('Hi {{name}}');
        this.i18n({ value: 'Open', meaning: 'verb', description: 'A button' });
        this.i18n({ value: 'Bye', id: 'bye' }); this.i18n('Hi {{name}}'); } }`,
    });
    await cli(`extract --format ${format}`);
    expect(unitsIn(`src/locale/messages.${extension}`)).toMatchObject([
      {
        id: sourceTextIds('Hi {{name}}').current,
        source: ['Hi ', { name: 'INTERPOLATION', text: '{{name}}' }],
        locations: [2, 4].map((line) => ({ file: 'src/a.ts', line })),
      },
      { id: sourceTextIds('Open', 'verb').current, meaning: 'verb', description: 'A button' },
      { id: 'bye', source: ['Bye'] },
    ]);
    expect((await report('extract')).files).toEqual([]);
  });

  it('keeps legacy ids, and never removes what Angular extracted', async () => {
    const legacy = sourceTextIds('Old').legacyXliff12;
    workspace({
      'messages.xlf': xliff(unit('template', 'T'), unit(legacy, 'Old')),
      'src/a.ts': "i18n('Old'); i18n('Gone');",
    });
    await cli('extract');
    write({ 'src/a.ts': "i18n('Old');" });
    await cli('extract --remove-unused');
    expect(unitsIn('messages.xlf').map(({ id }) => id)).toEqual(['template', legacy]);
  });

  it('finds the signal form too', async () => {
    workspace({
      'src/a.ts': `import { inject } from '@angular/core';
        import { I18n } from 'ngx-i18n-store/source-text';
        class A {
          say = inject(I18n);
          texts = [this.say.signal('One'), inject(I18n).signal({ value: 'Two' }), other.signal('No')];
        }`,
    });
    await cli('extract');
    expect(unitsIn('src/locale/messages.xlf').map(({ source }) => source)).toEqual([
      ['One'],
      ['Two'],
    ]);
  });

  it('refuses one id for two texts', async () => {
    workspace({ 'src/a.ts': "i18n({ id: 'x', value: 'A' });\ni18n({ id: 'x', value: 'B' });" });
    expect((await cli('extract')).err).toMatch(/src\/a\.ts:2: .*"x".* src\/a\.ts:1/);
  });
});

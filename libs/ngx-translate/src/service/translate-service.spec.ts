import * as version18 from '@ngx-translate/core';
import * as version17 from 'ngx-translate-17';
import { defer, of, Subject, throwError } from 'rxjs';
import * as ours from '../index';
import { type Api, expectSameAs17, type Stage, stage } from '../test-support/stage';

const en = {
  hi: 'Hi {{name}} {{ user.age }}',
  menu: { open: 'Open', more: { save: 'Save {{name}}' } },
  'flat.key': 'Flat',
  list: ['a {{name}}', { deep: 'b' }, ['c']],
  count: 3,
  empty: '',
  only: 'English',
};
const de = { hi: 'Hallo {{name}}', menu: { open: 'Öffnen' }, empty: '' };

function start({ api, loader, app }: Stage, config: ours.RootTranslateServiceConfig = {}) {
  const root = loader();
  return { root, ...app(api.provideTranslateService({ loader: root.provider, ...config })) };
}

let warn: jest.SpyInstance;
beforeEach(() => (warn = jest.spyOn(console, 'warn').mockImplementation()));
afterEach(() => warn.mockRestore());

describe('as version 17 does', () => {
  it('reads messages, subtrees, arrays and lists of keys', () =>
    expectSameAs17((on) => {
      const { service, root } = start(on, { lang: 'de', fallbackLang: 'en' });
      root.answer('de', de);
      root.answer('en', en);
      const keys = 'hi menu menu.more flat.key flat list list.1.deep list.2 count empty only no.ne';
      const values = [0, false, null, [1, 2], { a: 1 }, new Date(0), '{{name}}', '$&', () => 1];
      for (const params of [undefined, { user: { age: 7 } }, ...values.map((name) => ({ name }))]) {
        for (const key of keys.split(' ')) on.note(service.instant(key, params));
        on.note(service.instant(keys.split(' '), params));
      }
    }));

  it('makes get wait for a load, and streams follow', async () => {
    const log = await expectSameAs17((on) => {
      const { service, root } = start(on);
      on.note(service.currentLang, service.defaultLang, service.langs);
      on.watch('use', service.use('en'));
      on.watch('get', service.get('menu.open'));
      on.watch('stream', service.stream(['hi', 'only'], { name: 'Ann' }));
      on.watch('edits', service.getStreamOnTranslationChange('only'));
      root.answer('en', en);
      on.watch('default', service.setDefaultLang('en'));
      on.watch('use', service.use('de'));
      on.watch('get', service.get('menu.open'));
      root.answer('de', de);
      service.set('only', 'Deutsch');
      on.note(service.getDefaultLang(), service.getLangs(), service.getBrowserLang());
    });
    expect(log).toContainEqual(['get', 'Open']);
  });

  it('keeps the language when a load fails, and hands the error to the callers', () =>
    expectSameAs17((on) => {
      const { service, root } = start(on, { lang: 'en' });
      root.answer('en', en);
      on.watch('use', service.use('de'));
      on.watch('get', service.get('only'));
      root.fail('de');
      on.watch('get', service.get('only'));
      on.note(service.currentLang, service.getLangs());
    }));

  it('refuses an empty key', () =>
    expectSameAs17((on) => {
      const { service } = start(on);
      for (const method of ['get', 'instant', 'stream', 'getStreamOnTranslationChange'] as const) {
        for (const key of ['', [], undefined])
          expect(() => service[method](key as string)).toThrow(/Parameter "key"/);
      }
    }));

  it('asks the missing handler, which may answer later', () =>
    expectSameAs17((on) => {
      const later = new Subject<string>();
      const handle = ({ key, translateService, ...rest }: ours.MissingTranslationHandlerParams) => {
        on.note(key, rest, translateService === service);
        return { later, text: 'Text', null: null }[key];
      };
      const provide = on.api.MissingTranslationHandler;
      const { service } = start(on, {
        missingTranslationHandler: { provide, useValue: { handle } },
      });
      for (const key of ['later', 'text', 'null', 'other', ['text', 'later']]) {
        on.note(service.instant(key, { a: 1 }));
        on.watch('get', service.get(key));
      }
      later.next('Later');
      later.complete();
    }));

  it('goes through a compiler and a subclass of the parser', () =>
    expectSameAs17((on) => {
      class Parser extends on.api.TranslateDefaultParser {
        override templateMatcher = /%(\w+)%/g;
        override formatValue = (value: unknown) => `[${value}]`;
      }
      class Compiler {
        compile = (text: string, lang: string) => (params?: object) =>
          `${lang} ${text} ${JSON.stringify(params)}`;
        compileTranslations = (tree: ours.TranslationObject, lang: string) => ({
          ...tree,
          added: this.compile('added', lang),
        });
      }
      const { service, root } = start(on, {
        parser: on.api.provideTranslateParser(Parser),
        compiler: on.api.provideTranslateCompiler(Compiler),
      });
      on.watch('use', service.use('en'));
      root.answer('en', { a: 'A %x%' });
      service.set('b.c', 'C');
      service.set('d', { e: 'E' });
      on.note(service.instant(['a', 'added', 'b', 'd'], { x: 1 }));
    }));

  it.each([{}, { extend: true }, { isolate: true }, { isolate: true, extend: true }])(
    'shares or isolates a child module with %j',
    (options) =>
      expectSameAs17((on) => {
        const [root, own] = [on.loader(), on.loader('child')];
        const { TranslateModule } = on.api;
        const parent = on.app(
          TranslateModule.forRoot({ loader: root.provider, lang: 'en' }).providers,
        );
        root.answer('en', en);
        const { providers } = TranslateModule.forChild({ loader: own.provider, ...options });
        const child = on.app(providers, parent.injector);
        for (const lang of ['en', 'de']) {
          child.service.use(lang);
          if (own.open.length) own.answer(lang, { menu: { own: lang } });
          for (const { service } of [parent, child])
            on.note(service.currentLang, service.instant('menu'));
        }
      }),
  );

  it.each([
    { defaultLanguage: 'en' },
    { defaultLanguage: 'en', useDefaultLang: true },
    { defaultLanguage: 'en', useDefaultLang: false },
  ])('reads the deprecated options %j', (config) =>
    expectSameAs17((on) => on.note(start(on, config).service.getFallbackLang())),
  );

  it('takes any name for a language, and asks for no parent of it', () =>
    expectSameAs17((on) => {
      const { service, root } = start(on);
      for (const lang of ['de', 'de-CH', 'DE', 'x', 'my own.lang']) {
        service.use(lang);
        root.answer(lang, { [lang]: 'own', name: lang });
        on.note(service.instant(['name', 'de']));
      }
    }));
});

describe('beside both versions', () => {
  it.each([version17, version18])('exports every name', (version) => {
    expect(Object.keys(version).filter((name) => !(name in ours))).toEqual([]);
  });

  it('gives the results of version 18 for its new members', async () => {
    async function program(on: Stage) {
      const config = { lang: 'fr', langs: ['it'], fallbackLangs: ['de', 'en'] };
      const { service, root } = start(on, config);
      const text = service.translate(() => 'hi', { name: 'Ann' });
      const results: unknown[] = [service.isLoading(), text(), service.getAsync('only')];
      root.answer('fr', {});
      root.answer('de', de);
      root.answer('en', en);
      results.push(service.isLoading(), text(), service.fallbackLangs(), service.fallbackLang());
      results.push(service.instant('menu.open', {}, 'en'), service.instant('list.length'));
      results.push(['menu', 'none'].map((key) => service.hasTranslationKey(key)));
      service.setCompiledTranslation('fr', { hi: () => 'Salut' });
      service.deleteLanguage('de');
      results.push(text(), service.getLangs(), service.getTranslations('de'), service.getParent());
      return Promise.all(results);
    }
    expect(await program(stage(ours))).toEqual(await program(stage(version18 as unknown as Api)));
  });
});

describe('unlike version 17', () => {
  it('reports a failed load, and tries again at the next use', () => {
    const { service, root } = start(stage(ours), { lang: 'en' });
    root.fail('en');
    expect(warn.mock.calls).toEqual([[expect.objectContaining({ code: 'load-failed' })]]);
    service.use('en');
    root.answer('en', en);
    expect(service.instant('only')).toBe('English');
  });

  it('fails a load whose answer is no dictionary', () => {
    const loader = () => ({ getTranslation: () => of('<html>') });
    const { service } = start(stage(ours), { loader, lang: 'en' });
    expect(warn.mock.calls[0][0].message).toContain('not an object');
    expect(service.getLangs()).toEqual([]);
  });

  it('retries as often as it is told to', async () => {
    let tries = 0;
    const getTranslation = () => defer(() => (++tries < 3 ? throwError(() => 'down') : of(de)));
    const retry = { count: 2, delay: 1 };
    const { service } = start(stage(ours), { loader: () => ({ getTranslation }), retry });
    service.use('de');
    expect(await service.getAsync('menu.open')).toBe('Öffnen');
  });

  it('falls back from null, and finds nothing that objects inherit', () => {
    const { service, root } = start(stage(ours), { lang: 'de', fallbackLang: 'en' });
    root.answer('de', { only: null });
    root.answer('en', en);
    service.set('__proto__.polluted', 'Own');
    expect(service.instant('only')).toBe('English');
    expect(service.instant('constructor')).toBe('constructor');
    expect(service.instant('__proto__.polluted')).toBe('Own');
    expect('polluted' in {}).toBe(false);
  });

  it('extends with the language that a child is configured with', () => {
    const on = stage(ours);
    const { service, root, injector } = start(on, { lang: 'en' });
    root.answer('en', en);
    const own = on.loader();
    const config = { loader: own.provider, extend: true, lang: 'en' };
    on.app(ours.TranslateModule.forChild(config).providers, injector);
    own.answer('en', { menu: { own: 'Own' } });
    expect([service.instant('menu.own'), service.instant('menu.open')]).toEqual(['Own', 'Open']);
  });
});

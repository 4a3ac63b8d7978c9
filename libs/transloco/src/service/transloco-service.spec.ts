import { Component, Injectable } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import * as version8 from '@jsverse/transloco';
import { waitFor } from '@testing-library/dom';
import { defer, of, throwError } from 'rxjs';
import * as ours from '../index';
import { expectSameAsTransloco } from '../test-support/stage';

it('exports all that Transloco 8 does', () => {
  expect(Object.keys(ours)).toEqual(expect.arrayContaining(Object.keys(version8)));
});

it('goes through the missing handler, the interceptor and the global functions', async () => {
  const log = await expectSameAsTransloco(({ api, app, note }) => {
    class Handler {
      handle = (key: string, data: ours.TranslocoMissingHandlerData, params?: object) => [
        key,
        data,
        params,
      ];
    }
    class Interceptor {
      preSaveTranslation = (all: object, lang: string) => ({
        ...all,
        count: `${Object.keys(all).length} ${lang}`,
      });
      preSaveTranslationKey = (key: string, value: string) => `${key}=${value}`;
    }
    const service = app(
      { availableLangs: [{ id: 'en', label: 'English' }], interpolation: ['<<', '>>'] },
      api.provideTranslocoMissingHandler(Handler),
      api.provideTranslocoInterceptor(Interceptor),
    );
    service.setTranslation({ a: { b: '<< n >> {{n}}' } });
    service.setTranslationKey('c', 'C');
    note(api.translate('none', { n: 1 }), service.getAvailableLangs(), service.getDefaultLang());
    note(api.translate(['c', 'count']), api.translateObject('a', { b: { n: 1 } }));
  });
  expect(log.at(-1)).toEqual([['c=C', '3 en'], { b: '1 {{n}}' }]);
});

it("tries again, and then follows the application's fallback strategy", async () => {
  const log = await expectSameAsTransloco(({ api, app, note, watch }) => {
    const getTranslation = (path: string, data?: object) =>
      defer(() => {
        note('try', path, data);
        return path.endsWith('fr') ? of({ a: 'Un' }) : throwError(() => new Error('No'));
      });
    class Strategy {
      getNextLangs = () => ['de', 'fr'];
    }
    const loader = { provide: api.TRANSLOCO_LOADER, useValue: { getTranslation } };
    const service = app(
      { failedRetries: 1 },
      loader,
      api.provideTranslocoFallbackStrategy(Strategy),
    );
    watch('load', service.load('shop/en'));
    note(service.getActiveLang(), service.translate('shop.a'));
  });
  expect(log.at(-1)).toEqual(['fr', 'Un']);
});

it('calls the functions in a message', async () => {
  const log = await expectSameAsTransloco(({ api, app, note }) => {
    const join = {
      provide: 'join',
      useValue: { transpile: (...args: string[]) => args.join('+') },
    };
    const service = app({}, api.provideTranslocoTranspiler(api.FunctionalTranspiler), join);
    service.setTranslation({ a: '[[ join({{n}}, b\\, c) ]] [[join()]]' });
    note(service.translate('a', { n: 1 }));
  });
  expect(log.at(-1)).toEqual(['1+b, c ']);
});

it.each([
  [{ langs: { en: { a: 'A' } } }, 'en.a'],
  [{ langs: { en: { a: 'A' } }, translocoConfig: { availableLangs: ['en'] } }, 'A'],
  [
    {
      langs: { en: {}, 'shop/en': { a: 'S' } },
      translocoConfig: { availableLangs: ['en'] },
      preloadLangs: true,
    },
    'a',
  ],
])('serves a test with %j', async (options, shown) => {
  const log = await expectSameAsTransloco(({ api, note }) => {
    const Host = Component({ template: `{{ 'a' | transloco }}`, imports: [api.TranslocoPipe] })(
      class {},
    );
    TestBed.configureTestingModule({ imports: [api.TranslocoTestingModule.forRoot(options)] });
    const fixture = TestBed.createComponent(Host);
    note(api.translate('shop.a'));
    fixture.detectChanges();
    note(fixture.nativeElement.textContent);
  });
  expect(log.at(-1)).toEqual([shown]);
});

it('shows templates on a stub, and on a subclass', async () => {
  for (const kind of ['stub', 'subclass']) {
    const log = await expectSameAsTransloco(({ api, note }) => {
      @Injectable()
      class Own extends api.TranslocoService {
        override translate<T>(key: string) {
          return `[${key}]` as T;
        }
      }
      const stub = {
        config: {},
        langChanges$: of('en'),
        _loadDependencies: () => of({}),
        translate: (key: string) => `[${key}]`,
      };
      const own = kind === 'stub' ? { useValue: stub } : { useClass: Own };
      const template = `{{ 'a' | transloco }}<i *transloco="let t">{{ t('b') }}</i>`;
      const Host = Component({ template, imports: [api.TranslocoModule] })(class {});
      const fixture = TestBed.configureTestingModule({
        providers: [
          api.provideTransloco({ config: {} }),
          { provide: api.TranslocoService, ...own },
        ],
      }).createComponent(Host);
      fixture.detectChanges();
      note(fixture.nativeElement.textContent);
    });
    expect(log).toEqual([['[a][b]']]);
  }
});

describe('unlike Transloco', () => {
  function service(messages: object) {
    const config = { availableLangs: ['en'], missingHandler: { logMissingKey: false } };
    TestBed.configureTestingModule({ providers: ours.provideTransloco({ config }) });
    TestBed.inject(ours.TranslocoService).setTranslation(messages);
    return TestBed.inject(ours.TranslocoService);
  }

  it('comes to an end on a param that holds its own placeholder, and on a cycle', () => {
    const transloco = service({ hi: 'Hi {{name}}', a: 'A{{b}}', b: 'B{{a}}' });
    expect(transloco.translate('hi', { name: '{{name}}' })).toBe('Hi {{name}}');
    expect(transloco.translate('a')).toBe('ABA');
  });

  it('has a scope under its alias, although a signal loaded it before a template named that', async () => {
    service({});
    const loader = { en: async () => ({ a: 'A' }) };
    @Component({
      imports: [ours.TranslocoPipe],
      providers: [ours.provideTranslocoScope({ scope: 'extra', alias: 'x', loader })],
      template: `{{ text() }} {{ 'x.a' | transloco }}`,
    })
    class Both {
      readonly text = ours.translateSignal('a');
    }
    const fixture = TestBed.createComponent(Both);
    await waitFor(() => expect(fixture.nativeElement.textContent).toBe('A A'));
  });

  it('merges into a language that is not on offer yet', () => {
    const transloco = service({});
    transloco.setTranslation({ a: 'A' }, 'fr');
    transloco.setTranslation({ b: 'B' }, 'fr');
    transloco.setAvailableLangs(['fr']);
    expect(transloco.translate(['a', 'b'], {}, 'fr')).toEqual(['A', 'B']);
  });

  it('takes the names of a prototype for ordinary keys', () => {
    const transloco = service(JSON.parse('{"x":{"__proto__":{"polluted":"Yes"}}}'));
    expect(transloco.translate('constructor')).toBe('constructor');
    expect(JSON.stringify(transloco.translateObject('x'))).toBe('{"__proto__":{"polluted":"Yes"}}');
    expect('polluted' in {}).toBe(false);
  });
});

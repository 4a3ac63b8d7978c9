import { ApplicationInitStatus, Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { provideTranslocoLocale, TranslocoDecimalPipe } from '@jsverse/transloco-locale';
import { provideTranslocoMessageformat } from '@jsverse/transloco-messageformat';
import { provideTranslocoPersistLang } from '@jsverse/transloco-persist-lang';
import { provideTranslocoPersistTranslations } from '@jsverse/transloco-persist-translations';
import { provideTranslocoPreloadLangs } from '@jsverse/transloco-preload-langs';
import { waitFor } from '@testing-library/dom';
import { provideI18nStore, translate } from 'ngx-i18n-store';
import { provideTransloco, TranslocoPipe, TranslocoService } from '../index';

// What the migration's alias does.
jest.mock('@jsverse/transloco', () => jest.requireActual('../index'));

const FILES: Record<string, object> = {
  en: { files: '{{who}}: {n, plural, one {# file} other {# files}}' },
  pl: { files: '{{who}}: {n, plural, one {# plik} few {# pliki} many {# plików} other {# pliku}}' },
  de: {},
};

class Loader {
  getTranslation = async (path: string) => FILES[path]!;
}

@Component({
  imports: [TranslocoPipe, TranslocoDecimalPipe],
  template: `{{ 'files' | transloco: params }}|{{ files() }}|{{ 0.5 | translocoDecimal }}`,
})
class Page {
  readonly params = { who: 'Ann', n: 3 };
  readonly files = translate('files', this.params);
}

it.each([
  ['alone', () => []],
  ['with provideI18nStore', () => provideI18nStore()],
])("runs Transloco's plug-ins through the alias, %s", async (_, store) => {
  jest.spyOn(console, 'log').mockImplementation();
  localStorage.clear();
  localStorage.setItem('translocoLang', 'pl');
  const storage = { useValue: localStorage };
  TestBed.configureTestingModule({
    providers: [
      provideTransloco({
        config: { availableLangs: ['en', 'pl', 'de'], reRenderOnLangChange: true },
      }),
      provideTranslocoMessageformat(),
      provideTranslocoLocale({ langToLocaleMapping: { en: 'en-US', pl: 'pl-PL' } }),
      provideTranslocoPersistLang({ storage }),
      provideTranslocoPersistTranslations({ loader: Loader, storage }),
      provideTranslocoPreloadLangs(['de']),
      store(),
    ],
  });
  await TestBed.inject(ApplicationInitStatus).donePromise;
  const { nativeElement } = TestBed.createComponent(Page);
  await waitFor(() => expect(nativeElement.textContent).toBe('Ann: 3 pliki|Ann: 3 pliki|0,5'));

  TestBed.inject(TranslocoService).setActiveLang('en');
  await waitFor(() => expect(nativeElement.textContent).toBe('Ann: 3 files|Ann: 3 files|0.5'));
  expect(localStorage.getItem('translocoLang')).toBe('en');
  await waitFor(() =>
    expect(JSON.parse(localStorage.getItem('@transloco/translations')!)).toEqual(FILES),
  );
});

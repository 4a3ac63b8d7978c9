import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { render, screen } from '@testing-library/angular';
import { httpLoader, I18nStore, provideTranslations, TranslatePipe } from 'ngx-i18n-store';
import { type I18nTestingConfig, manualLoader, provideI18nTesting } from './index';

@Component({
  imports: [TranslatePipe],
  providers: [provideTranslations({ name: 'cart', loader: httpLoader() })],
  template: `<h1>{{ 'title' | translate }}</h1>
    <p>{{ 'cart.items' | translate: { count: 2 } }}</p>`,
})
class Cart {}

function store(config: I18nTestingConfig) {
  TestBed.configureTestingModule({ providers: [provideI18nTesting(config)] });
  return TestBed.inject(I18nStore);
}

it('shows inline dictionaries in the first frame, in the first language', async () => {
  const config = {
    dictionaries: { de: { title: 'Korb' }, en: { title: 'Cart' } },
    scopeDictionaries: { cart: { de: { items: '{count, plural, one {# Ware} other {# Waren}}' } } },
  };
  await render(Cart, { providers: [provideI18nTesting(config)] });
  expect(screen.getByRole('heading')).toHaveTextContent('Korb');
  expect(screen.getByText('2 Waren')).toBeVisible();
});

it('switches synchronously', () => {
  const i18n = store({
    dictionaries: { en: { shop: { a: 'A' } }, de: { shop: { a: 'Ä' } } },
    scopes: ['shop'],
  });
  void i18n.setLanguage('de');
  expect(i18n.instant('shop.a')).toBe('Ä');
});

it('echoes keys, quietly and with no request', async () => {
  const warn = jest.spyOn(console, 'warn');
  await render(Cart, { providers: [provideI18nTesting()] });
  expect(screen.getByText('cart.items')).toBeVisible();
  expect([warn.mock.calls, TestBed.inject(I18nStore).loading()]).toEqual([[], false]);
});

it('fails a test on a missing key', async () => {
  const config = {
    dictionaries: { en: { title: 'Cart' } },
    scopeDictionaries: { cart: {} },
    failOnMissing: true,
  };
  await expect(render(Cart, { providers: [provideI18nTesting(config)] })).rejects.toThrow(
    'No message "cart.items"',
  );
});

it('lets a test answer or fail each request by hand', async () => {
  jest.spyOn(console, 'warn').mockImplementation(() => undefined);
  const loader = manualLoader();
  const i18n = store({ loader, scopes: ['shop'] });
  expect(loader.pending()).toEqual([
    { language: 'en', scope: '' },
    { language: 'en', scope: 'shop' },
  ]);

  loader.resolve('en', { title: 'Cart' });
  loader.fail({ language: 'en', scope: 'shop' });
  expect([i18n.instant('title'), i18n.scopeStatus('shop')(), loader.pending()]).toEqual([
    'Cart',
    'error',
    [],
  ]);
  expect(() => loader.resolve('de', {})).toThrow('Nothing waits for {"language":"de","scope":""}');
});

import { TestBed } from '@angular/core/testing';
import { render, screen } from '@testing-library/angular';
import userEvent from '@testing-library/user-event';
import { I18nStore, withTranslators } from 'ngx-i18n-store';
import { provideI18nTesting } from 'ngx-i18n-store/testing';
import en from '../../../i18n/products/en.json';
import pl from '../../../i18n/products/pl.json';
import { weightTranslator } from '../i18n/weight';
import Shelves from './shelves';

it('counts the stock in the plural forms of the shown language', async () => {
  const dictionaries = { en: { products: en }, pl: { products: pl } };
  await render(Shelves, {
    providers: [
      provideI18nTesting({ dictionaries, failOnMissing: true }, withTranslators(weightTranslator)),
    ],
  });
  const jugs = screen.getByText('4 pieces left');

  await TestBed.inject(I18nStore).setLanguage('pl');
  const more = await screen.findByRole('button', { name: 'O jeden więcej: Dzbanek na mleko' });
  expect(jugs).toHaveTextContent('Zostały 4 sztuki');

  await userEvent.click(more);
  expect(jugs).toHaveTextContent('Zostało 5 sztuk');
});

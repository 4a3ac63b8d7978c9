import {
  HttpErrorResponse,
  HttpResponse,
  provideHttpClient,
  withInterceptors,
} from '@angular/common/http';
import { ApplicationInitStatus } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { I18nStore, manifestLoader, provideI18nStore, withErrorReporter } from 'ngx-i18n-store';
import { waitFor } from '@testing-library/dom';
import { defer } from 'rxjs';
import { provideTranslateService, TranslateService } from '../index';

const manifest = {
  version: 1,
  files: {},
  split: { version: 1, routes: { '': [] }, hashes: { en: 'h' } },
};

it('has a stream of a missed key wait for the rest, and give the text once a failure is mended', async () => {
  jest.spyOn(console, 'log').mockImplementation(() => undefined);
  let isFailing = true;
  const answer = async (url: string) => {
    if (url.includes('rest') && isFailing) throw new HttpErrorResponse({ status: 503 });
    const runs = [
      [[0], { title: 'Shop' }],
      ...(url.includes('rest') ? [[[], { stray: 'Found' }]] : []),
    ];
    return new HttpResponse({ body: JSON.stringify(runs) });
  };
  TestBed.configureTestingModule({
    providers: [
      provideHttpClient(withInterceptors([({ url }) => defer(() => answer(url))])),
      provideI18nStore(
        { languages: ['en'], retry: 0, loader: manifestLoader({ manifest }) },
        withErrorReporter(() => undefined),
      ),
      provideTranslateService(),
    ],
  });
  await TestBed.inject(ApplicationInitStatus).donePromise;
  const service = TestBed.inject(TranslateService);
  const texts: unknown[] = [];
  service.stream('stray').subscribe((text) => texts.push(text));
  expect([service.instant('title'), texts]).toEqual(['Shop', []]);

  await waitFor(() => expect(texts).toEqual(['']));
  isFailing = false;
  await TestBed.inject(I18nStore).reload();
  expect(texts).toEqual(['', 'Found']);
});

it('has a stream give the text once a start that failed is mended', async () => {
  let isFailing = true;
  const loader = () => (isFailing ? Promise.reject(new Error('Offline')) : { title: 'Shop' });
  TestBed.configureTestingModule({
    providers: [
      provideI18nStore(
        { retry: 0, loader },
        withErrorReporter(() => undefined),
      ),
      provideTranslateService(),
    ],
  });
  await TestBed.inject(ApplicationInitStatus).donePromise;
  const texts: unknown[] = [];
  TestBed.inject(TranslateService)
    .stream('title')
    .subscribe((text) => texts.push(text));
  await waitFor(() => expect(texts).toEqual(['title']));
  isFailing = false;
  await TestBed.inject(I18nStore).reload();
  expect(texts).toEqual(['title', 'Shop']);
});

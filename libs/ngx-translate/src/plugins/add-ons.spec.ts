import { provideHttpClient, withXhr } from '@angular/common/http';
import { TestBed } from '@angular/core/testing';
import { provideModuleTranslateLoader } from '@larscom/ngx-translate-module-loader';
import { provideTranslateHttpLoader } from '@ngx-translate/http-loader';
import { I18nStore } from 'ngx-i18n-store';
import { TranslateMessageFormatCompiler } from 'ngx-translate-messageformat-compiler';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { provideTranslateService, TranslateService } from '../index';

// What the package that the migration writes does. The package check tries that one itself.
jest.mock('@ngx-translate/core', () => jest.requireActual('../index'));

const files: Record<string, object> = {
  '/pl.json': { files: '{n, plural, one {# plik} few {# pliki} other {# plików}}' },
  '/shop/pl.json': { title: 'Sklep {name}' },
};
const server = createServer((request, response) =>
  response.setHeader('Access-Control-Allow-Origin', '*').end(JSON.stringify(files[request.url!])),
);
const url = () => `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
beforeAll(() => new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve)));
afterAll(() => void server.close().closeAllConnections());

async function expectText(loader: unknown[], key: string, params: object, text: string) {
  const config = { compiler: TranslateMessageFormatCompiler, lang: 'pl' };
  TestBed.configureTestingModule({
    providers: [provideHttpClient(withXhr()), provideTranslateService(config), loader],
  });
  expect(await TestBed.inject(TranslateService).getAsync(key, params)).toBe(text);
  expect(TestBed.inject(I18nStore).instant(key, params)).toBe(text);
}

it('runs the HTTP loader and the messageformat compiler, for both APIs', () =>
  expectText(provideTranslateHttpLoader({ prefix: `${url()}/` }), 'files', { n: 3 }, '3 pliki'));

it('runs the module loader', () => {
  const modules = [{ baseTranslateUrl: url() }, { baseTranslateUrl: url(), moduleName: 'shop' }];
  const loader = provideModuleTranslateLoader({ modules });
  return expectText(loader, 'SHOP.title', { name: 'Ani' }, 'Sklep Ani');
});

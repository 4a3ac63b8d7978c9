import { setTimeout as delay } from 'node:timers/promises';
import { cli, read, workspace, write } from '../test-support/workspace';

const OUT = 'src/i18n-types.ts';

describe('types', () => {
  it('gives each key of each scope its params', async () => {
    workspace({
      'i18n-store.config.json': {
        scopes: { admin: { namespace: 'ADM' }, ui: { namespace: false } },
      },
      'public/i18n/en.json': {
        app: { name: 'Shop {{v}}' },
        "it's": 'Hi {{ user.name }}, {{app.name}}',
      },
      'public/i18n/de.json': { onlyGerman: 'x' },
      'public/i18n/shop/en.json': { items: '{n, plural, other {# on {day, date} for {who}}}' },
      'public/i18n/admin/en.json': { title: 'Admin', unwritten: null },
      'public/i18n/ui/en.json': { ok: 'OK' },
    });
    await cli('types');
    expect(read(OUT)).toContain(`export interface Messages {
  'ADM.title': undefined;
  'app.name': { v: Printable };
  'it\\'s': { user: { name: Printable }; 'app.name'?: Printable; v?: Printable };
  'ok': undefined;
  'shop.items': { n: number; day: Date | number; who: Printable };
}

declare module 'ngx-i18n-store' {
  interface I18nTypes {
    messages: Messages;`);
    expect((await cli('types --check')).code).toBe(0);
  });

  it('does not overwrite a file that it did not generate', async () => {
    workspace({ 'public/i18n/en.json': { a: 'A' }, [OUT]: 'export const mine = 1;' });
    expect((await cli('types')).err).toContain('would-overwrite');
  });

  it('follows changes in watch mode, and outlives a broken file', async () => {
    workspace({ 'public/i18n/en.json': { a: 'A' } });
    const stop = new AbortController();
    const lines: string[] = [];
    const log = (line: string) => lines.push(line);
    const next = async (text: string) => {
      while (!lines.splice(0).some((line) => line.includes(text))) await delay(20);
    };
    const running = cli('types --watch', { signal: stop.signal, print: log, warn: log });
    await next('Wrote');
    write({ 'public/i18n/en.json': '{' });
    await next('en.json:1:2');
    write({ 'public/i18n/en.json': { a: 'A' }, 'public/i18n/new/en.json': { b: 'B' } });
    await next('Wrote');
    stop.abort();
    expect((await running).code).toBe(0);
    expect(read(OUT)).toContain("'new.b'");
  });
});

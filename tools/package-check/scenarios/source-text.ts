import { deepEqual } from 'node:assert/strict';
import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { runBin } from '../run.ts';
import type { Site } from '../site.ts';
import { visit } from '../visit.ts';
import { writeFiles } from '../write-files.ts';

const MAIN = `
import { Component, inject } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { I18nStore, provideI18nStore } from 'ngx-i18n-store';
import { catalogueLoader, I18n, withSourceText } from 'ngx-i18n-store/source-text';

@Component({
  selector: 'app-root',
  template: \`@for (text of texts; track $index) { <p>{{ text() }}</p> } <button (click)="store.setLanguage('de')">de</button>\`,
})
class App {
  readonly store = inject(I18nStore);
  readonly i18n = inject(I18n);
  readonly texts = [
    this.i18n.signal('Hello {{name}}', { name: 'Ada' }),
    () => this.i18n('Found {count, plural, one {a file} other {{{count}} files}}.', { count: 3 }),
    () => this.i18n({ value: 'Open', meaning: 'verb', description: 'A button' }),
  ];
}

const loader = catalogueLoader('i18n/messages.{language}.xlf');
bootstrapApplication(App, { providers: [provideI18nStore({ loader: null }, withSourceText({ loader }))] });`;

const GERMAN = {
  Hello: 'Hallo',
  Found: 'Gefunden:',
  'a file': 'eine Datei',
  files: 'Dateien',
  Open: 'Öffnen',
};

/** What a translator's tool does to a file that `merge` has started. */
function fillTargets(xml: string): string {
  const words = new RegExp(`<[^>]*>|${Object.keys(GERMAN).join('|')}`, 'g');
  return xml.replace(/<target state="new">(.*?)<\/target>/gs, (_, text: string) => {
    const german = text.replace(words, (part) => GERMAN[part as keyof typeof GERMAN] ?? part);
    return `<target state="translated">${german}</target>`;
  });
}

/** The whole way of a source text: extract, merge, translate, and see it in the browser. */
export async function sourceText(site: Site): Promise<void> {
  const installed = await site.addedApplication();
  const app = join(site.folder, 'source-text');
  cpSync(join(site.folder, 'shop'), app, {
    recursive: true,
    filter: (path) => !path.endsWith('node_modules'),
  });
  symlinkSync(join(installed, 'node_modules'), join(app, 'node_modules'));
  writeFiles(app, {
    'src/main.ts': MAIN,
    'i18n-store.config.json': { translations: 'public/i18n' },
  });

  await runBin(app, 'i18n-store', 'extract');
  await runBin(app, 'i18n-store', 'merge', '--languages', 'de');
  writeFiles(app, { 'public/i18n/messages.de.xlf': fillTargets });

  await visit(app, '/', async (page) => {
    await page.getByText('Hello Ada').waitFor();
    deepEqual(await page.locator('p').allInnerTexts(), ['Hello Ada', 'Found 3 files.', 'Open']);
    await page.getByRole('button').click();
    await page.locator('html[lang=de]').getByText('Hallo Ada').waitFor();
    deepEqual(await page.locator('p').allInnerTexts(), [
      'Hallo Ada',
      'Gefunden: 3 Dateien.',
      'Öffnen',
    ]);
  });
}

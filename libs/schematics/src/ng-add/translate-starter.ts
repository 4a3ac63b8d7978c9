import type { Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { applicationSources } from '../code/application-sources';
import { findRootConfig } from '../code/find-root-config';
import { SourceFile, valueOf } from '../code/source-file';
import { templatesOf } from '../code/templates-of';
import type { Application } from '../workspace/find-application';

export const FIRST_DICTIONARY = { app: { greeting: 'Hello, {{name}}' } };

const HEADING = '<h1>Hello, {{ title() }}</h1>';
const TRANSLATED = `<h1>{{ 'app.greeting' | translate: { name: title() } }}</h1>`;

/** Translates the heading of the page that `ng new` made, if it is still there, and mends its test. Tells whether it was. */
export function translateStarter(tree: Tree, app: Application): boolean {
  for (const file of applicationSources(tree, app, '@Component')) {
    const [metadata, ...others] = file.calls('Component').map((call) => call.arguments[0]);
    const template = templatesOf(file).find(({ text }) => text.includes(HEADING));
    if (!template || !metadata || !ts.isObjectLiteralExpression(metadata) || others.length)
      continue;

    const start = template.start + template.text.indexOf(HEADING);
    const isInModule = valueOf(metadata, 'standalone')?.getText() === 'false';
    // An inline template that is in single quotes could not hold the key's.
    if (template.file === file && !template.text.startsWith('`')) continue;
    template.file.splice(start, start + HEADING.length, TRANSLATED);
    if (template.file !== file) template.file.save();
    if (!isInModule) addPipe(file, metadata);
    file.save();
    if (isInModule) {
      const module = findRootConfig(tree, app, 'TranslatePipe');
      addPipe(module.file, module.object);
      module.file.save();
    }

    const spec = new SourceFile(tree, file.path.replace(/\.ts$/, '.spec.ts'));
    const testBed = spec.calls('configureTestingModule')[0]?.arguments[0];
    if (!testBed || !ts.isObjectLiteralExpression(testBed)) return true;
    const dictionaries = `{ en: { app: { greeting: '${FIRST_DICTIONARY.app.greeting}' } } }`;
    if (isInModule) addPipe(spec, testBed);
    spec.addImport('provideI18nTesting', 'ngx-i18n-store/testing');
    spec.addToList(testBed, 'providers', `provideI18nTesting({ dictionaries: ${dictionaries} })`);
    spec.save();
    return true;
  }
  return false;
}

function addPipe(file: SourceFile, metadata: ts.ObjectLiteralExpression): void {
  file.addImport('TranslatePipe', 'ngx-i18n-store');
  file.addToList(metadata, 'imports', 'TranslatePipe');
}

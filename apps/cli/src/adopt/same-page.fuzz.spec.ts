/** @jest-environment jsdom */
import '@angular/compiler';
import '@angular/localize/init';
import { CommonModule } from '@angular/common';
import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { ɵparseMessage as parseLocalizeMessage } from '@angular/localize';
import fc from 'fast-check';
import { setupZonelessTestEnv } from 'jest-preset-angular/setup-env/zoneless';
import * as library from 'ngx-i18n-store';
import { provideI18nTesting } from 'ngx-i18n-store/testing';
import { existsSync } from 'node:fs';
import ts from 'typescript';
import { fuzzRuns } from '../../../../tools/jest/fuzz';
import { MEMBERS, templates, WORDS } from '../test-support/generated-templates';
import { cli, read, readJson, report, snapshot, workspace } from '../test-support/workspace';
import { returned, unit } from '../test-support/xliff';

setupZonelessTestEnv({ errorOnUnknownElements: true, errorOnUnknownProperties: true });

const { numRuns, seed } = fuzzRuns(80);
jest.setTimeout(60_000 + numRuns * 1000);

const members = new Function(`${ts.transpile(`class Page {${MEMBERS}}`)}; return new Page();`);

/** Every other component has its template inline, in one of the three kinds of quotes. */
function project(pages: string[]) {
  const files = pages.flatMap((page, index) => {
    const inline = [undefined, JSON.stringify(page), `\`${page.replace(/[\\`$]/g, '\\$&')}\``][
      index % 3
    ];
    const script = `import { CommonModule } from '@angular/common';
import { Component } from '@angular/core';

@Component({ imports: [CommonModule], ${inline ? `template: ${inline}` : `templateUrl: './page${index}.html'`} })
export class Page${index} {${MEMBERS}
}
`;
    return [[`src/page${index}.ts`, script], ...(inline ? [] : [[`src/page${index}.html`, page]])];
  });
  return { 'tsconfig.json': { compilerOptions: { strict: true } }, ...Object.fromEntries(files) };
}

/** The template of a component as it is on the disk, with what its decorator imports. */
function adopted(index: number) {
  const script = read(`src/page${index}.ts`);
  const metadata = /@Component\(([^]*)\)\nexport class/.exec(script)![1];
  const names = /import \{(.*)\} from 'ngx-i18n-store'/.exec(script)?.[1] ?? '';
  const own = new Function('CommonModule', `{${names}}`, `return ${metadata}`)(
    CommonModule,
    library,
  );
  return { imports: own.imports, template: own.template ?? read(`src/page${index}.html`) };
}

/** What a reader gets: the text, and each element with its attributes and its place in that text. */
function shown(metadata: Component, dictionaries?: Record<string, object>, language = 'en') {
  TestBed.resetTestingModule();
  const providers = dictionaries
    ? [
        provideI18nTesting({
          dictionaries,
          languages: ['en', 'de'],
          defaultLanguage: language,
          fallbackLanguages: ['en'],
          failOnMissing: true,
        }),
      ]
    : [];
  const fixture = TestBed.configureTestingModule({ providers }).createComponent(
    Component(metadata)(class {}),
  );
  Object.assign(fixture.componentInstance as object, members());
  fixture.detectChanges();
  const print = (node: Node): string => {
    if (node instanceof Comment) return '';
    if (!(node instanceof HTMLElement)) return node.textContent ?? '';
    const inner = [...node.childNodes].map(print).join('');
    if (node.style.display === 'contents') return inner;
    const attributes = [...node.attributes]
      .filter(({ name }) => name !== 'translaterich')
      .map(({ name, value }) => ` ${name}="${value}"`);
    return `«${node.localName}${attributes.sort().join('')}»${inner}«/${node.localName}»`;
  };
  const page = [...fixture.nativeElement.childNodes].map(print).join('');
  // A browser shows a run of white space as one, and none at either end of a box.
  const withoutSpace = (tags: string) => tags.replace(/(?<=^|») (?=«|$)/g, '');
  return page
    .replace(/[ \n]+/g, ' ')
    .replace(/«(p|div|button)\b[^»]*»( |«\/?(b|em|u|span)\b[^»]*»)*/g, withoutSpace)
    .replace(/( |«\/?(b|em|u|span)\b[^»]*»)*«\/(p|div|button)»/g, withoutSpace);
}

function sharesKeys(index: number) {
  const keys = adopted(index).template.match(/page\d+\.[^'"]+/g) ?? [];
  return new Set(keys).size < keys.length;
}

/** Angular's own i18n fails on some templates. */
function renders(template: string) {
  try {
    return shown({ template, imports: [CommonModule] }) !== undefined;
  } catch {
    return false;
  }
}

function sample(pagesOf: fc.Arbitrary<string>) {
  const pages = fc.sample(pagesOf, { seed, numRuns }).filter(renders);
  expect(pages.length).toBeGreaterThan(numRuns / 2);
  return pages;
}

async function adoptTwice() {
  const { converted, left, uncarried } = await report('adopt');
  expect(uncarried).toEqual([]);
  expect(left.length).toBeLessThan(converted.templates / 3);
  const once = snapshot();
  await report('adopt');
  expect(snapshot()).toEqual(once);
  const { problems } = JSON.parse((await cli('check --json')).out);
  expect(
    problems.filter(({ level, rule }) => level === 'error' && rule !== 'missing-translation'),
  ).toEqual([]);
  return {
    en: readJson('public/i18n/en.json'),
    de: existsSync('public/i18n/de.json') ? readJson('public/i18n/de.json') : {},
  };
}

afterEach(() => {
  $localize.translate = undefined;
});

it('shows the same text and attributes after adopt', async () => {
  const pages = sample(templates(fc.constant(false)));
  workspace(project(pages));
  const dictionaries = await adoptTwice();
  pages.forEach((template, index) => {
    const after = adopted(index);
    const about = { template, after: after.template };
    expect({ ...about, page: shown(after, dictionaries) }).toEqual({
      ...about,
      page: shown({ template, imports: [CommonModule] }),
    });
  });
});

it('shows what @angular/localize showed, in the source language and in a translation', async () => {
  // Angular takes any brace in a marked text for the start of ICU.
  const pages = sample(
    templates(fc.boolean()).map((page) => page.replace(/&#12[35];|\{\{ '\{' \}\}/g, '*')),
  );
  const english = pages.map((template) => shown({ template, imports: [CommonModule] }));

  // Angular's own run time gives the ids and the placeholders, and shows the translation.
  const units = new Map<string, string>();
  const inGerman = (text: string) => text.replace(new RegExp(WORDS.join('|'), 'g'), "$&'ß");
  const xml = (text: string) =>
    text
      .replaceAll('&', '&amp;')
      .replaceAll('<', '&lt;')
      .replace(/\{([A-Z][A-Z_\d]*)\}/g, '<x id="$1"/>');
  const translate: typeof $localize.translate = (parts, values) => {
    const { id, messageParts, placeholderNames } = parseLocalizeMessage(parts, values);
    const content = (texts: string[]) =>
      texts
        .map((text, i) => (i ? `<x id="${placeholderNames[i - 1]}"/>` : '') + xml(text))
        .join('');
    const translated = messageParts.map(inGerman);
    units.set(id, unit(id, content(messageParts), content(translated)));
    return [
      Object.assign(translated, { raw: translated.map((text) => text.replace(/^:/, '\\:')) }),
      values,
    ];
  };
  $localize.translate = translate;
  const german = pages.map((template) => shown({ template, imports: [CommonModule] }));
  expect(german.filter((page, index) => page !== english[index]).length).toBeGreaterThan(
    pages.length / 2,
  );

  workspace({
    ...project(pages),
    'src/locale/messages.de.xlf': returned('en', 'de', ...units.values()),
  });
  const dictionaries = await adoptTwice();
  pages.forEach((template, index) => {
    const after = adopted(index);
    const about = { template, after: after.template };
    $localize.translate = undefined;
    expect({ ...about, page: shown(after, dictionaries) }).toEqual({
      ...about,
      page: english[index],
    });
    $localize.translate = translate;
    // A text that a component repeats has one key, so one that had no mark may gain a translation.
    const loosely = (page = '') => (sharesKeys(index) ? page.replaceAll("'ß", '') : page);
    expect({ ...about, page: loosely(shown(after, dictionaries, 'de')) }).toEqual({
      ...about,
      page: loosely(german[index]),
    });
  });
});

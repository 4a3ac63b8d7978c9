import { runInNewContext } from 'node:vm';
import { cli, read, workspace } from '../test-support/workspace';

interface Browser {
  url?: string;
  languages?: string[];
  cookie?: string;
  stored?: Record<string, string>;
}

/** The languages whose files the page's script fetches in a browser. */
async function guesses(browser: Browser, flags = '') {
  const tags = ['en', 'de', 'zh-CN', 'zh-TW'];
  workspace({
    ...Object.fromEntries(tags.map((tag) => [`public/i18n/${tag}.json`, { title: tag }])),
    'index.html': '<head></head>',
  });
  await cli(`build --fill --preload index.html ${flags}`.trim());
  const [, attributes = '', text, script = ''] =
    /json"([^>]*)>(.*?)<\/script><script[^>]*>(.*)<\/script>/.exec(read('index.html')) ?? [];
  const dataset = Object.fromEntries(
    [...attributes.matchAll(/data-(\w+)="(.*?)"/g)].map(([, name, value]) => [name, value]),
  );
  const fetched: string[] = [];
  runInNewContext(script, {
    URL,
    URLSearchParams,
    AbortController,
    document: {
      baseURI: 'http://localhost/',
      cookie: browser.cookie ?? '',
      currentScript: {},
      getElementById: () => ({ dataset, text }),
    },
    location: new URL(browser.url ?? '/', 'http://localhost'),
    navigator: { languages: browser.languages ?? [] },
    localStorage: { getItem: (key: string) => browser.stored?.[key] },
    sessionStorage: { getItem: () => null },
    fetch: async (url: string) => fetched.push(url),
  });
  return fetched.map((url) => /^i18n\/([^.]*)/.exec(url)?.[1]);
}

it.each<[string, Browser, string]>([
  ['the prefix first', { url: '/zh-tw/a?lang=de' }, 'zh-TW'],
  ['what is remembered', { cookie: 'a=1; lang=de', languages: ['zh-CN'] }, 'de'],
  ["the parent of the browser's language", { languages: ['fr', 'de-AT'] }, 'de'],
  ['a region with the same script', { languages: ['zh-HK'] }, 'zh-TW'],
  ['the source language last', { languages: ['fr'] }, 'en'],
  ['past an entry that is no tag', { stored: { lang: 'zh-!' }, languages: ['de'] }, 'de'],
])('guesses %s', async (_, browser, language) => {
  expect(await guesses(browser)).toEqual([language]);
});

it("reads the language under the application's own key", async () => {
  const stored = { lang: 'en', 'app.locale': 'de' };
  expect(await guesses({ stored }, '--language-key app.locale')).toEqual(['de']);
});

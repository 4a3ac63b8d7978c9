import { existsSync } from 'node:fs';
import {
  API_KEY,
  chatServer,
  deeplServer,
  translationServer,
  type Failure,
} from '../test-support/translation-server';
import { cli, read, readJson, report, snapshot, workspace, write } from '../test-support/workspace';
import { deeplUrl } from './providers/deepl';

const [EN, PL] = ['public/i18n/en.json', 'public/i18n/pl.json'];
const JOURNAL = 'i18n-store.pending.jsonl';
const many = (length: number) =>
  Object.fromEntries(Array.from({ length }, (_, i) => [`k${i}`, `text ${i}`]));

const hang: Failure = () => undefined;
const cutOff: Failure = (body, response) => response.end(body.slice(0, -8));
const inProse: Failure = (body, response) => response.end(`Here you are: ${body} Enjoy!`);
const dropped: Failure = (_, response) => response.destroy();

describe.each([
  { provider: 'google', start: translationServer, flags: '', perRequest: 128 },
  { provider: 'deepl', start: deeplServer, flags: '', perRequest: 50 },
  { provider: 'openai', start: chatServer, flags: '--model tiny', perRequest: 20 },
])('translate --provider $provider', ({ provider, start, flags, perRequest }) => {
  let service: Awaited<ReturnType<typeof start>>;
  beforeEach(async () => {
    service = await start();
    workspace({ [EN]: { a: 'one' }, [PL]: {} });
  });
  afterEach(() => service.close());

  const translate = (more = '', { key = API_KEY, ...terminal } = {}) =>
    cli(`translate --provider ${provider} --endpoint ${service.endpoint} ${flags} ${more}`, {
      env: { GOOGLE_TRANSLATE_API_KEY: key, DEEPL_AUTH_KEY: key, OPENAI_API_KEY: key },
      ...terminal,
    });

  it.each<[string, Failure]>([
    ['a rate limit', [429, 'Too many requests']],
    ['a server error', [503, 'Unavailable']],
    ['a hang', hang],
    ['a body that is cut off', cutOff],
    ['prose around the body', inProse],
    ['a dropped connection', dropped],
  ])('gets over %s', async (name, failure) => {
    service.failures.push(failure);
    const { code } = await translate(name === 'a hang' ? '--timeout 1' : '');
    expect([code, readJson(PL), service.requests.length]).toEqual([0, { a: 'ONE' }, 2]);
  });

  it('gives up on bodies that stay broken, and writes nothing of them', async () => {
    service.failures.push(cutOff, inProse, cutOff);
    const { code, err } = await translate();
    expect([code, readJson(PL), err]).toEqual([
      2,
      {},
      expect.stringContaining('Check the endpoint'),
    ]);
  });

  it('stops when it is asked to wait for an hour', async () => {
    service.failures.push((_, response) =>
      response.writeHead(429, { 'retry-after': '3600' }).end(),
    );
    expect((await translate()).err).toContain('a wait of 60 minutes');
  });

  it('follows no redirect', async () => {
    service.failures.push((_, response) =>
      response.writeHead(307, { location: service.endpoint }).end(),
    );
    expect([(await translate()).code, service.requests.length]).toEqual([2, 1]);
  });

  it('leaves out and names a message whose param is dropped each time', async () => {
    write({ [EN]: { a: 'hi', b: 'hi {name}' } });
    service.translate = () => 'cześć';
    const { code, out } = await translate();
    expect([code, readJson(PL)]).toEqual([1, { a: 'cześć' }]);
    expect(out).toContain('"b" stays untranslated');
    expect(service.requests).toHaveLength(provider === 'openai' ? 3 : 2);
  });

  it('never prints the key', async () => {
    const { code, out, err } = await translate('--json', { key: 'wrong-secret' });
    expect([code, service.requests.length]).toEqual([2, 1]);
    expect(out + err).not.toContain('secret');
  });

  it('gives the volume in a dry run, with no key and no request', async () => {
    write({ [EN]: many(perRequest + 1) });
    const before = snapshot();
    const { out } = await translate('--dry-run', { key: '' });
    expect(out).toMatch(new RegExp(`${perRequest + 1} messages, \\d+ characters in 2 requests`));
    expect([service.requests, snapshot()]).toEqual([[], before]);
  });

  it('writes what has arrived when it is interrupted, and shows its progress', async () => {
    write({ [EN]: many(perRequest + 1) });
    const controller = new AbortController();
    const progress = jest.fn();
    service.failures.push(undefined, () => controller.abort());
    const { code } = await translate('', {
      catchInterrupt: () => controller.signal,
      progress,
    } as object);
    expect([code, Object.keys(readJson(PL)).length]).toEqual([130, perRequest]);
    expect(progress).toHaveBeenCalledWith('Translating into pl', perRequest, perRequest + 1);
    expect((await report('check --no-code')).coverage[1].needsReview).toBe(perRequest);
    expect(existsSync(JOURNAL)).toBe(false);
  });

  it('does not pay again after a run that could write nothing', async () => {
    write({ [EN]: { a: 'one', b: 'two', c: 'three' } });
    service.failures.push((body, response) => {
      write({ [PL]: { b: 'dwa' } });
      response.end(body);
    });
    expect((await translate()).err).toContain('would-lose-text');
    write({ [JOURNAL]: `${read(JOURNAL)}["cut`, [EN]: { a: 'one', b: 'two', c: 'four' } });
    expect((await translate()).out).toContain('2 messages translated (1 from an earlier run)');
    expect(readJson(PL)).toEqual({ a: 'ONE', b: 'dwa', c: 'FOUR' });
    expect(JSON.stringify(service.requests[1])).not.toContain('"a"');
    expect(existsSync(JOURNAL)).toBe(false);
  });

  it('keeps what other commands have noted while it ran', async () => {
    write({ 'public/i18n/de.json': {} });
    await translate('-l de');
    service.failures.push(async (body, response) => {
      await cli('approve a -l de');
      response.end(body);
    });
    await translate('-l pl');
    const { coverage } = await report('check --no-code');
    expect(coverage).toMatchObject([{}, { language: 'de', needsReview: 0 }, { needsReview: 1 }]);
  });

  it('goes on where it stopped when it redoes all that awaits review', async () => {
    write({ [EN]: many(perRequest + 1) });
    await translate();
    service.failures.push(undefined, [401, 'Expired']);
    await translate('--redo review');
    service.requests.length = 0;
    expect((await translate('--redo review')).out).toContain(`(${perRequest} from an earlier run)`);
    expect([service.requests.length, existsSync(JOURNAL)]).toEqual([1, false]);
  });

  it('shows an error that comes with the status 200', async () => {
    const error = { message: 'No credit left' };
    service.failures.push((_, response) => response.end(JSON.stringify({ error, ...error })));
    expect((await translate()).err).toContain('No credit left');
  });

  it('redoes an outdated translation only when it is asked to', async () => {
    write({ [EN]: { a: 'one', b: 'two' }, [PL]: { a: 'jeden', b: 'dwa' } });
    await cli('merge');
    write({ [EN]: { a: 'first', b: 'two' } });
    expect((await translate()).out).toContain('leaves 1 translation of an earlier source');
    expect(service.requests).toEqual([]);
    await translate('--redo');
    expect(readJson(PL)).toEqual({ a: 'FIRST', b: 'dwa' });
    expect(await report('check --no-code')).toMatchObject({
      problems: [],
      coverage: [{}, { needsReview: 1 }],
    });
  });
});

describe.each([
  { provider: 'google', start: translationServer },
  { provider: 'deepl', start: deeplServer },
])('the plurals of $provider', ({ provider, start }) => {
  let service: Awaited<ReturnType<typeof start>>;
  beforeEach(async () => (service = await start()));
  afterEach(() => service.close());

  /** @param phrases What the service knows, with the number's span as `[2]`. */
  const translated = async (source: string, language: string, phrases: Record<string, string>) => {
    workspace({ [EN]: { a: source } });
    service.translate = (html) => {
      const [span = '', number] = /<span[^>]*>([\d.]+)<\/span>/.exec(html) ?? [];
      const phrase = phrases[span ? html.replace(span, `[${number}]`) : html] ?? '';
      return phrase.replace(/\[(.*)\]/, (_, text) => span.replace(`>${number}<`, `>${text}<`));
    };
    await cli(
      `translate --provider ${provider} --endpoint ${service.endpoint} --api-key ${API_KEY} -l ${language}`,
    );
    const path = `public/i18n/${language}.json`;
    return existsSync(path) ? readJson(path).a : undefined;
  };

  it('give Polish its four forms, from whole sentences', async () => {
    const source = 'You have {n, plural, =0 {nothing} one {# file} other {# files}} here.';
    const polish = await translated(source, 'pl', {
      'You have nothing here.': 'Masz zero tutaj.',
      'You have [1] file here.': 'Masz [1] plik tutaj.',
      'You have [2] files here.': 'Masz [2] pliki tutaj.',
      'You have [5] files here.': 'Masz [5 plików] tutaj.',
      'You have [1.5] files here.': 'Masz [1,5] pliku tutaj.',
    });
    expect(polish).toBe(
      'Masz {n, plural, =0 {zero} one {# plik} few {# pliki} many {# plików} other {# pliku}} tutaj.',
    );
  });

  it('give Japanese its only one', async () => {
    const source = '{n, plural, one {# file} other {# files}}';
    expect(await translated(source, 'ja', { '[2] files': '[2]件' })).toBe(
      '{n, plural, other {#件}}',
    );
  });

  it.each([
    [
      '[21] файл',
      '{n, plural, =1 {Один файл} one {# файл} few {# файла} many {# файлов} other {# файла}}',
    ],
    ['один файл', undefined],
    ['21 [21] файл', undefined],
  ])('print the number in the Russian form for 1 and 21 (%s)', async (one, expected) => {
    const russian = await translated('{n, plural, one {One file} other {# files}}', 'ru', {
      'One file': 'Один файл',
      '[21] files': one,
      '[2] files': '[2] файла',
      '[5] files': '[5] файлов',
      '[1.5] files': '[1,5] файла',
    });
    expect(russian).toBe(expected);
  });
});

describe('a service that translates HTML', () => {
  let service: Awaited<ReturnType<typeof translationServer>>;
  beforeEach(async () => (service = await translationServer()));
  afterEach(() => service.close());
  const translate = (flags = '') =>
    cli(`translate --endpoint ${service.endpoint} --api-key ${API_KEY} ${flags}`);

  it('sees which tags belong together, and may move them', async () => {
    workspace({ [EN]: { a: 'Read <b>the <i>terms</i></b>, {n}' }, [PL]: {} });
    service.translate = () =>
      '<span id="p2">2</span> , <a id="p0"><a id="p1">regulamin</a> ten</a> czytaj';
    await translate();
    expect(service.requests[0]!.q[0]).toMatch(/^Read <a id="p0">the <a id="p1">terms<\/a><\/a>/);
    expect(readJson(PL).a).toBe('{n}, <b><i>regulamin</i> ten</b> czytaj');
  });

  it('is not shown addresses, code or the placeholders of other libraries', async () => {
    const kept = 'help@example.invalid www.example.invalid <code>make</code> %s $0 %num% [x](/go)';
    workspace({ [EN]: { a: `see ${kept}` }, [PL]: {} });
    await translate();
    expect(readJson(PL).a).toBe(`SEE ${kept.replace('[x]', '[X]')}`);
  });

  it('loses no words inside a placeholder', async () => {
    workspace({ [EN]: { a: 'Hello {n} friend' }, [PL]: {} });
    service.translate = () => 'Cześć <span id="p0">0 przyjacielu</span>';
    expect([(await translate()).code, readJson(PL)]).toEqual([1, {}]);
  });

  it('goes on with the next language if it refuses one', async () => {
    workspace({ [EN]: { a: 'one' } });
    service.failures.push([400, 'Bad language pair: en|gsw']);
    expect([(await translate('-l gsw,pl')).code, readJson(PL)]).toEqual([2, { a: 'ONE' }]);
  });

  it('does not print the key of a misspelt option', async () => {
    expect((await cli('translate --apikey=secret')).err).not.toContain('secret');
  });
});

describe('DeepL', () => {
  let service: Awaited<ReturnType<typeof deeplServer>>;
  beforeEach(async () => (service = await deeplServer()));
  afterEach(() => service.close());
  const translate = (flags: string) =>
    cli(`translate --provider deepl --endpoint ${service.endpoint} --api-key ${API_KEY} ${flags}`);

  it.each([
    ['de-AT', 'DE'],
    ['en-AU', 'EN-GB'],
    ['es', 'ES'],
    ['es-MX', 'ES-419'],
    ['no', 'NB'],
    ['pt_BR', 'PT-BR'],
    ['pt-PT', 'PT-PT'],
    ['iw', 'HE'],
    ['tl', 'TL'],
    ['zh-TW', 'ZH-HANT'],
    ['sr-Latn', undefined],
    ['am', undefined],
  ])('is asked for %s as %s', async (language, target) => {
    workspace({ 'public/i18n/en-US.json': { a: 'a' } });
    const { code } = await translate(`--languages ${language}`);
    expect([code, service.requests[0]?.target_lang]).toEqual([target ? 0 : 2, target]);
  });

  it('gets no request over 128 KiB', async () => {
    workspace({ [EN]: { a: 'ä'.repeat(40_000), b: 'ö'.repeat(40_000), c: 'ü'.repeat(70_000) } });
    const { out } = await translate('--languages pl');
    expect(Object.keys(readJson(PL))).toEqual(['a', 'b']);
    expect(out).toContain('"c" stays untranslated. It is too long to send.');
  });

  it('is not asked again once the quota is used up, and what it gave is kept', async () => {
    workspace({ [EN]: many(60) });
    service.failures.push(undefined, [456, 'Quota exceeded']);
    const { code, err } = await translate('--languages pl');
    expect([code, service.requests.length, Object.keys(readJson(PL)).length]).toEqual([2, 2, 50]);
    expect(err).toContain('cost limit');
  });

  it('has a server for each kind of key', () => {
    expect([deeplUrl('a:fx').href, deeplUrl('a').href]).toEqual([
      'https://api-free.deepl.com/v2/translate',
      'https://api.deepl.com/v2/translate',
    ]);
  });
});

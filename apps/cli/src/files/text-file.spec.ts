import iconv from 'iconv-lite';
import { readFileSync, truncateSync } from 'node:fs';
import { cli, snapshot, workspace } from '../test-support/workspace';
import { unit, xliff } from '../test-support/xliff';

const master = xliff(unit('a', 'Greetings'), unit('b', 'Tea 茶'));
const german = (encoding: string, ...more: string[]) =>
  xliff(unit('a', 'Greetings', 'Grüße'), ...more)
    .replace('UTF-8', encoding)
    .replace('original', 'target-language="de" original')
    .replaceAll('\n', '\r\n');

describe('files as people save them', () => {
  it.each([
    ['utf-8', true],
    ['utf-16le', true],
    ['utf-16be', true],
    ['utf-16le', false],
    ['ISO-8859-1', false],
  ])('are read and written back as %s (byte-order mark: %s)', async (encoding, addBOM) => {
    const saved = (text: string) => iconv.encode(text, encoding, { addBOM });
    workspace({ 'messages.xlf': `\ufeff${master}`, 'messages.de.xlf': saved(german(encoding)) });
    expect((await cli('merge')).code).toBe(0);

    const tea = encoding.startsWith('utf') ? 'Tea 茶' : 'Tea &#33590;';
    const expected = saved(german(encoding, unit('b', tea, tea, 'new')));
    expect(readFileSync('messages.de.xlf', 'latin1')).toBe(expected.toString('latin1'));
  });

  it('are not guessed at when nothing tells their code page', async () => {
    workspace({ 'public/i18n/de.json': Buffer.from('{\n"a": "Grüße"}', 'latin1') });
    expect((await cli('convert --out a.csv')).err).toMatch(/de\.json:2:9: .*--encoding/);
    await cli('convert --out a.csv --encoding windows-1252');
    expect(readFileSync('a.csv', 'utf8')).toContain('a,Grüße');
  });
});

describe('a broken file', () => {
  it.each([
    ['messages.fr.xlf', '<xliff>\n <a></xliff>', 'messages.fr.xlf:2:5: Missing end tag'],
    ['public/i18n/fr.json', '{\n "a": "b"\n "c": 1}', 'public/i18n/fr.json:3:2: Found an invalid'],
    ['public/i18n/fr.json', '["a"]', 'public/i18n/fr.json:1:1: A dictionary is an object'],
    ['public/i18n/fr.json', `${'{"a":'.repeat(101)}1${'}'.repeat(101)}`, 'deeper than 100'],
  ])('stops the run before any write: %s', async (path, content, message) => {
    workspace({ 'messages.xlf': master, 'messages.de.xlf': german('UTF-8'), [path]: content });
    const before = snapshot();
    const { code, err } = await cli('merge');
    expect([code, err.split('\n')]).toEqual([2, [expect.stringContaining(message)]]);
    expect(snapshot()).toEqual(before);
  });

  it('is refused unread when it is over 100 MB', async () => {
    workspace({ 'messages.xlf': '' });
    truncateSync('messages.xlf', 100 * 1024 * 1024 + 1);
    expect((await cli('check')).err).toContain('messages.xlf is over 100 MB');
  });
});

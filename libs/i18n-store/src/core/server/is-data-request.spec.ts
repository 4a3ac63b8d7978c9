/** @jest-environment ./src/test-support/network-environment.mjs */
import { isDataRequest } from './is-data-request';

const JSON_FIRST = 'application/json, text/plain, */*';

it.each([
  ["HttpClient's request for a file", '/i18n/de.json', { Accept: JSON_FIRST }, true],
  ['fetch for a catalogue', '/i18n/de.xlf?v=1', { Accept: '*/*', 'Sec-Fetch-Mode': 'cors' }, true],
  [
    "a server's request for an API",
    '/api/text/de',
    { Accept: JSON_FIRST, 'User-Agent': 'node' },
    true,
  ],
  [
    "a visitor's page that is named like a file",
    '/blob/package.json',
    { Accept: 'text/html,*/*', 'Sec-Fetch-Mode': 'navigate' },
    false,
  ],
  ["a link preview's request for that page", '/blob/package.json', { Accept: '*/*' }, false],
  ["a monitor's request for a page", '/', { Accept: JSON_FIRST, 'User-Agent': 'axios/1.7' }, false],
  [
    "a script's request for a page",
    '/de',
    { Accept: '*/*', 'Sec-Fetch-Mode': 'cors', 'User-Agent': 'node' },
    false,
  ],
])('judges %s', (_, path, headers, expected) => {
  expect(isDataRequest(new Request(`http://localhost${path}`, { headers }))).toBe(expected);
});

import { I18nError } from 'ngx-i18n-store/messages';
import { localeOf } from '../../languages/language-tag';
import { htmlProvider, jsonBytes, textsIn } from '../html/html-provider';
import type { Provider } from '../provider';
import { requireApiKey } from './api-key';
import { endpointUrl, Service, valueAt, type Diagnosis } from './service';
import { deeplLanguage } from './service-language';

/** A request may have 128 KiB, of which the other fields take less than one. */
const MAX_BYTES = 127 * 1024;

const REMEDIES: Readonly<Record<number, string>> = {
  403: 'Check the key. One that ends in ":fx" is for the free API, and any other for the paid one.',
  404: 'Check the endpoint.',
  456: "The account's quota or cost limit is used up. Raise it, or wait for the next month.",
};

/** DeepL's API, version 2. */
export function deepl(): Provider {
  return htmlProvider({
    codeOf: deeplLanguage,
    limits: { items: 50, size: MAX_BYTES, sizeOf: (text) => jsonBytes(text) + 1 },
    maxTextBytes: MAX_BYTES,
    async connect(connection) {
      const key = await requireApiKey(connection, 'DEEPL_AUTH_KEY');
      const url = deeplUrl(key, connection.endpoint);
      const headers = { authorization: `DeepL-Auth-Key ${key}` };
      const service = new Service({ url, key, headers, timeout: 60, diagnose }, connection);
      return (text, { sourceLanguage, language }) => {
        const request = {
          text,
          source_lang: sourceCode(sourceLanguage),
          target_lang: deeplLanguage(language),
          tag_handling: 'html',
          tag_handling_version: 'v2',
        };
        return service.post(request, language, (body) =>
          textsIn(valueAt(body, 'translations'), 'text', text.length),
        );
      };
    },
  });
}

/** Keys of the free plan have a server of their own. */
export function deeplUrl(key: string, endpoint?: string): URL {
  const url = endpointUrl(endpoint ?? `https://api${key.endsWith(':fx') ? '-free' : ''}.deepl.com`);
  url.pathname = url.pathname.replace(/(\/v2)?(\/translate)?\/?$/, '/v2/translate');
  return url;
}

/** A source has no region and no script. */
function sourceCode(tag: string): string {
  const code = deeplLanguage(tag) ?? deeplLanguage(localeOf(tag)?.language ?? tag);
  if (code) return code.replace(/-.*/, '');
  const problem = `DeepL cannot translate from "${tag}". Try another --provider.`;
  throw new I18nError('translation-failed', problem);
}

function diagnose(status: number, body: unknown): Diagnosis {
  const reason = valueAt(body, 'message') ?? valueAt(body, 'Message');
  if (status === 429 || status >= 500) return { reason };
  const remedy = REMEDIES[status] ?? 'Check the languages and the endpoint.';
  return { reason, remedy, isAboutLanguage: status === 400 && /target_lang/.test(`${reason}`) };
}

import { I18nError } from 'ngx-i18n-store/messages';
import { localeOf } from '../../languages/language-tag';
import { htmlProvider, textsIn } from '../html/html-provider';
import type { Provider } from '../provider';
import { requireApiKey } from './api-key';
import { endpointUrl, Service, valueAt, type Diagnosis } from './service';
import { googleLanguage, unservedReason } from './service-language';

const ENDPOINT = 'https://translation.googleapis.com/language/translate/v2';

/** Google Cloud Translation, version 2. */
export function google(): Provider {
  return htmlProvider({
    codeOf: googleLanguage,
    // The API takes 128 texts and 100,000 bytes a request, and advises 5,000 characters.
    limits: { items: 128, size: 5000, sizeOf: (text) => text.length },
    maxTextBytes: 99_000,
    async connect(connection) {
      const key = await requireApiKey(connection, 'GOOGLE_TRANSLATE_API_KEY');
      const endpoint = connection.endpoint ?? connection.terminal.env['GOOGLE_TRANSLATE_ENDPOINT'];
      const url = endpointUrl(endpoint ?? ENDPOINT);
      const headers = { 'x-goog-api-key': key };
      const service = new Service({ url, key, headers, timeout: 30, diagnose }, connection);
      return (q, { sourceLanguage, language }) => {
        const target = googleLanguage(language);
        if (!target) throw new I18nError('translation-failed', unservedReason(language));
        // The service tells the script of a source by itself.
        const source =
          googleLanguage(sourceLanguage) ?? localeOf(sourceLanguage)?.language ?? sourceLanguage;
        const request = { q, source, target, format: 'html' };
        return service.post(request, language, (body) =>
          textsIn(valueAt(body, 'data', 'translations'), 'translatedText', q.length),
        );
      };
    },
  });
}

function diagnose(status: number, body: unknown): Diagnosis {
  const reason = valueAt(body, 'error', 'message');
  // A 403 is also how the service says that this minute's quota is used up.
  const isRateLimit = status === 429 || (status === 403 && /rate limit/i.test(`${reason}`));
  if (isRateLimit || status >= 500) return { reason };
  const isAboutLanguage = status === 400 && /language|invalid value/i.test(`${reason}`);
  return { reason, remedy: 'Check the key, quota and language.', isAboutLanguage };
}

import type { Content, Unit } from 'ngx-i18n-store/formats';
import { batches, type BatchLimits } from '../batches';
import type { Answer, Connection, Job, Order, Provider } from '../provider';
import { valueAt } from '../providers/service';
import { mapSentences } from './map-sentences';
import { protect, type ProtectedHtml } from './protected-html';

/** A service that translates pieces of HTML, and knows nothing of messages. */
export interface HtmlService extends Pick<Provider, 'codeOf'> {
  readonly limits: BatchLimits<string>;
  readonly maxTextBytes: number;
  connect(connection: Connection): Promise<(texts: string[], job: Job) => Promise<string[]>>;
}

/**
 * Sends each message as its sentences, and puts it together again. Such a service takes no reason,
 * and gives the same answer to the same text, so the second try hides more from it.
 */
export function htmlProvider({ codeOf, limits, maxTextBytes, connect }: HtmlService): Provider {
  const fits = (texts: readonly string[]): boolean =>
    texts.every((text) => jsonBytes(text) <= maxTextBytes);
  const textsByUnit = (orders: readonly Order[], job: Job, round: number): [Unit, string[]][] =>
    orders.map(({ unit }) => [unit, textsOf(unit, job, round)]);
  const requests = (all: readonly [Unit, string[]][]): string[][] =>
    batches([...new Set(all.flatMap(([, texts]) => (fits(texts) ? texts : [])))], limits);

  return {
    tries: 2,
    codeOf,
    requestsOf: (orders, job) => requests(textsByUnit(orders, job, 0)),
    async connect(connection) {
      const send = await connect(connection);
      return async function* (orders, job, round) {
        const all = textsByUnit(orders, job, round);
        const pending = requests(all);
        const results = new Map<string, string>();
        let ready: Answer[] = [];
        for (const [unit, texts] of all) {
          if (!fits(texts)) {
            ready.push({ unit, problem: 'It is too long to send.' });
            continue;
          }
          while (texts.some((text) => !results.has(text))) {
            yield ready;
            ready = [];
            const batch = pending.shift() as string[];
            const translations = await send(batch, job);
            batch.forEach((text, index) => results.set(text, translations[index] as string));
          }
          ready.push(assemble(unit, job, round, results));
        }
        yield ready;
      };
    },
  };
}

export function jsonBytes(text: string): number {
  return Buffer.byteLength(JSON.stringify(text));
}

/** One field of each item of a list, if that has a text for every one that was sent. */
export function textsIn(list: unknown, field: string, length: number): string[] | undefined {
  const texts = Array.isArray(list) ? list.map((item) => valueAt(item, field)) : [];
  return texts.length === length && texts.every((t) => typeof t === 'string') ? texts : undefined;
}

function mapHtml(
  { source = [], protectedTexts }: Unit,
  job: Job,
  round: number,
  rewrite: (sent: ProtectedHtml) => Content | undefined,
): Content {
  return mapSentences(source, job, (run, examples) => {
    const sent = protect(run, { protectedTexts, examples, style: round ? 'sealed' : 'open' });
    return (sent && rewrite(sent)) ?? run;
  });
}

function textsOf(unit: Unit, job: Job, round: number): string[] {
  const texts: string[] = [];
  mapHtml(unit, job, round, ({ html }) => {
    texts.push(html);
    return undefined;
  });
  return texts;
}

function assemble(unit: Unit, job: Job, round: number, results: Map<string, string>): Answer {
  let isDamaged = false;
  const target = mapHtml(unit, job, round, ({ html, restore }) => {
    const restored = restore(results.get(html) ?? '');
    isDamaged ||= !restored;
    return restored;
  });
  if (!isDamaged) return { unit, target };
  return { unit, problem: 'The service lost or repeated a placeholder, or gave no text.' };
}

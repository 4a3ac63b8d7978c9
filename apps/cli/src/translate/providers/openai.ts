import { internalMessageToTarget as messageToTarget, sourceMessage } from 'ngx-i18n-store/formats';
import { I18nError } from 'ngx-i18n-store/messages';
import { batches } from '../batches';
import { ChatClient } from '../chat/chat-client';
import { idOf, Prompts, type Guidance } from '../chat/prompts';
import { readReply } from '../chat/read-reply';
import type { Answer, Job, Order, Provider } from '../provider';
import { standardLocale } from './service-language';

const BATCH_SIZE = 20;
/** Characters of source text in a request. With the answer, that fits a small model's context. */
const BATCH_CHARACTERS = 3000;

export interface ModelOptions {
  readonly model?: string;
  readonly batchSize?: number;
}

/** A language model behind any server that speaks OpenAI's chat API. */
export function openai(
  { model, batchSize = BATCH_SIZE }: ModelOptions,
  guidance: Guidance,
): Provider {
  // A reply that was cut off or muddled is likelier to succeed in smaller parts.
  const batchesOf = (orders: readonly Order[], round: number): Order[][] =>
    batches(orders, {
      items: Math.max(1, Math.floor(batchSize / 4 ** round)),
      size: BATCH_CHARACTERS,
      sizeOf: ({ unit }) => sourceMessage(unit)?.length ?? 0,
    });

  return {
    tries: 3,
    codeOf: (language) => standardLocale(language)?.maximize().toString(),
    requestsOf(orders, job) {
      const prompts = new Prompts(job, guidance);
      return batchesOf(orders, 0).map((batch) => [prompts.system, prompts.user(batch)]);
    },
    async connect(connection) {
      const { endpoint } = connection;
      if (!endpoint || !model) {
        const problem = `--provider openai has no default ${endpoint ? 'model' : 'server'}. Name both, as in --endpoint http://localhost:11434/v1 --model NAME.`;
        throw new I18nError('invalid-option', problem);
      }
      const client = await ChatClient.create(endpoint, model, connection);
      return async function* (orders, job, round) {
        const prompts = new Prompts(job, guidance);
        for (const batch of batchesOf(orders, round)) yield* ask(client, prompts, batch, job);
      };
    },
  };
}

async function* ask(
  client: ChatClient,
  prompts: Prompts,
  batch: readonly Order[],
  job: Job,
): AsyncGenerator<Answer[]> {
  const reply = await client.complete(prompts.system, prompts.user(batch), job.language);
  if (reply.isRefused && batch.length > 1) {
    // The request is too large, or one of its messages trips a filter.
    const half = Math.ceil(batch.length / 2);
    yield* ask(client, prompts, batch.slice(0, half), job);
    yield* ask(client, prompts, batch.slice(half), job);
    return;
  }
  const messages = readReply(reply.text);
  const start = client.printable(reply.text).slice(0, 80);
  yield batch.map(({ unit }, index): Answer => {
    const key = (job.prefix ?? '') + unit.id;
    const isKeyClear =
      /\D/.test(key) && batch.filter((order) => order.unit.id === unit.id).length === 1;
    const message = messages.get(idOf(unit, index)) ?? (isKeyClear ? messages.get(key) : undefined);
    if (message !== undefined) return { unit, target: messageToTarget(message, unit) };
    return {
      unit,
      problem:
        reply.problem ?? `The reply has no single JSON string under its id. It starts: ${start}`,
    };
  });
}

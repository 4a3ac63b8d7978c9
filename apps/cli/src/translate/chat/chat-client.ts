import type { Connection } from '../provider';
import { findApiKey } from '../providers/api-key';
import { endpointUrl, Service, ServiceError, valueAt, type Diagnosis } from '../providers/service';

const TOO_LARGE = /context.{0,20}(length|size|window)|too (large|long)/i;
const FILTERED = /content.{0,12}(filter|policy)/i;

const REMEDIES: Readonly<Record<number, string>> = {
  401: 'Check the key, which comes from OPENAI_API_KEY unless a flag gives it.',
  404: 'Check --model, and that --endpoint has the whole path, which mostly ends in /v1.',
};

export interface Reply {
  readonly text: string;
  /** Why the text is incomplete or absent, if it is. */
  readonly problem?: string;
  /** Whether the server turned down what the request holds, so that a part of it may pass. */
  readonly isRefused?: boolean;
}

/** A client of the chat completions API. It sends only what servers and models have in common. */
export class ChatClient {
  private asksForJson = true;

  private constructor(
    private readonly service: Service,
    private readonly model: string,
  ) {}

  static async create(
    endpoint: string,
    model: string,
    connection: Connection,
  ): Promise<ChatClient> {
    // A local server needs no key.
    const key = await findApiKey(connection, 'OPENAI_API_KEY');
    const headers: Record<string, string> = key ? { authorization: `Bearer ${key}` } : {};
    const url = endpointUrl(endpoint);
    const base = url.pathname.replace(/(\/chat\/completions)?\/?$/, '');
    url.pathname = `${url.pathname === '/' ? '/v1' : base}/chat/completions`;
    const whenSlow = ' or lower --batch-size';
    const settings = { url, key, headers, timeout: 180, whenSlow, diagnose };
    return new ChatClient(new Service(settings, connection), model);
  }

  printable(text: string): string {
    return this.service.printable(text);
  }

  async complete(system: string, user: string, language: string): Promise<Reply> {
    const request = {
      model: this.model,
      messages: [
        { role: 'system', content: system },
        { role: 'user', content: user },
      ],
      response_format: this.asksForJson ? { type: 'json_object' } : undefined,
    };
    try {
      return await this.service.post(request, language, replyIn);
    } catch (error) {
      if (!(error instanceof ServiceError)) throw error;
      const { status = 0, problem } = error.failure;
      if (status === 413 || (status && (TOO_LARGE.test(problem) || FILTERED.test(problem)))) {
        return { text: '', problem: `It was turned down: ${problem}.`, isRefused: true };
      }
      if (!this.asksForJson || ![400, 422].includes(status)) throw error;
      // Some servers do not know `response_format`, and each says so in its own words.
      this.asksForJson = false;
      return this.complete(system, user, language);
    }
  }
}

function replyIn(body: unknown): Reply | undefined {
  const choice = valueAt(body, 'choices', 0);
  if (!valueAt(choice, 'message')) return undefined;
  const content = valueAt(choice, 'message', 'content');
  const parts = Array.isArray(content) ? content.map((part) => valueAt(part, 'text')) : [content];
  const text = parts.filter((part) => typeof part === 'string').join('');
  const end = valueAt(choice, 'finish_reason');
  if (end === 'content_filter' || valueAt(choice, 'message', 'refusal')) {
    return { text: '', problem: 'The model declined to translate it.', isRefused: true };
  }
  return { text, problem: end === 'length' ? 'The reply was cut off before its end.' : undefined };
}

function diagnose(status: number, body: unknown): Diagnosis {
  const error = valueAt(body, 'error') ?? body;
  const reason = valueAt(error, 'message') ?? valueAt(error, 'detail') ?? error;
  // These two have the status of a rate limit, but no wait cures them.
  if ([valueAt(error, 'type'), valueAt(error, 'code')].includes('insufficient_quota')) {
    return { reason, remedy: "Check the account's credit and limits." };
  }
  if (typeof reason === 'string' && TOO_LARGE.test(reason) && status < 502) {
    return { reason, remedy: 'Lower --batch-size.' };
  }
  if ([408, 409, 429].includes(status) || status >= 500) return { reason };
  return { reason, remedy: REMEDIES[status] ?? 'Check the key, --model and --endpoint.' };
}

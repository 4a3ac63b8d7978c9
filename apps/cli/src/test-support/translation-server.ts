import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';

export const API_KEY = 'key-for-tests';

/** An error as a service gives it, or a way to spoil the answer that it would have given. */
export type Failure =
  | [status: number, message: string, code?: string]
  | ((body: string, response: ServerResponse) => void);

/** One API, as its reference describes it. */
interface Api<Request, Engine> {
  path: string;
  refuse(body: Request, request: IncomingMessage): [number, string] | undefined;
  answer(body: Request, engine: Engine): object;
  error(status: number, message: string, code?: string): object;
}

async function loopback<Request, Engine>(engine: Engine, api: Api<Request, Engine>) {
  const service = {
    ...engine,
    endpoint: '',
    requests: [] as Request[],
    /** What happens to the next requests. */
    failures: [] as (Failure | undefined)[],
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
  const server = createServer(async (request, response) => {
    const body = (await json(request)) as Request;
    service.requests.push(body);
    const planned = service.failures.shift();
    const failure: Failure | undefined =
      request.url === api.path ? (api.refuse(body, request) ?? planned) : [404, 'Not found'];
    response.setHeader('retry-after', '0');
    if (Array.isArray(failure))
      response.writeHead(failure[0]).end(JSON.stringify(api.error(...failure)));
    else if (failure) failure(JSON.stringify(api.answer(body, service)), response);
    else response.end(JSON.stringify(api.answer(body, service)));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  service.endpoint = `http://127.0.0.1:${(server.address() as AddressInfo).port}${api.path}`;
  return service;
}

const htmlEngine = {
  translate: (html: string) =>
    html.replace(/<[^>]*>|&\w+;|([^<&]+)/g, (all, text) => text?.toUpperCase() ?? all),
};

/** A stand-in for Cloud Translation v2. It "translates" into capitals. */
export function translationServer() {
  interface Request {
    q: string[];
    source: string;
    target: string;
    format: string;
  }
  return loopback<Request, typeof htmlEngine>(htmlEngine, {
    path: '/v2',
    refuse({ q }, { headers }) {
      const key = headers['x-goog-api-key'];
      if (key !== API_KEY) return [400, `API key ${key} not valid.`];
      return q.length > 128 ? [400, 'Too many text segments'] : undefined;
    },
    answer: ({ q }, engine) => ({
      data: {
        translations: q.map((html) => ({
          translatedText: engine.translate(html).replaceAll("'", '&#39;'),
        })),
      },
    }),
    error: (code, message) => ({ error: { code, message } }),
  });
}

/** The same for DeepL's `/v2/translate`. */
export function deeplServer() {
  interface Request {
    text: string[];
    source_lang: string;
    target_lang: string;
  }
  return loopback<Request, typeof htmlEngine>(htmlEngine, {
    path: '/v2/translate',
    refuse({ source_lang, text }, { headers }) {
      if (headers.authorization !== `DeepL-Auth-Key ${API_KEY}`)
        return [403, `Forbidden: ${headers.authorization}`];
      if (Number(headers['content-length']) > 128 * 1024) return [413, 'Request size exceeded'];
      if (source_lang.includes('-')) return [400, "Value for 'source_lang' not supported."];
      return text.length > 50 ? [400, 'Too many texts'] : undefined;
    },
    answer: ({ text }, engine) => ({
      translations: text.map((html) => ({
        detected_source_language: 'EN',
        text: engine.translate(html).replaceAll("'", '&#x27;'),
      })),
    }),
    error: (_, message) => ({ message }),
  });
}

export interface ChatRequest {
  model: string;
  messages: { role: string; content: string }[];
  response_format?: object;
}

export interface Item {
  id: string;
  key: string;
  source: string;
  refusedBecause?: string;
}

export const promptOf = ({ messages }: ChatRequest): { messages: Item[] } =>
  JSON.parse(messages[1]!.content);

/** A stand-in for `/v1/chat/completions`. Its model puts the words before any syntax in capitals. */
export function chatServer() {
  const model = {
    translate: ({ source }: Item): unknown => source.replace(/^[^{<]*/, (s) => s.toUpperCase()),
    reply: (json: string) => ({ content: json, finish_reason: 'stop' }),
  };
  return loopback<ChatRequest, typeof model>(model, {
    path: '/v1/chat/completions',
    refuse({ model: name, messages, response_format }, { headers: { authorization } }) {
      if (authorization && authorization !== `Bearer ${API_KEY}`)
        return [401, `Incorrect API key provided: ${authorization}`];
      if (name !== 'tiny') return [404, `The model ${name} does not exist`];
      const namesJson = messages.some(({ content }) => /json/i.test(content));
      return response_format && !namesJson ? [400, "'messages' must contain 'json'"] : undefined;
    },
    answer(request, engine) {
      const pairs = promptOf(request).messages.map((item) => [item.id, engine.translate(item)]);
      const { content, finish_reason } = engine.reply(JSON.stringify(Object.fromEntries(pairs)));
      const message = { role: 'assistant', content, refusal: null };
      return { object: 'chat.completion', choices: [{ index: 0, message, finish_reason }] };
    },
    error: (_, message, code) => ({ error: { message, type: 'error', param: null, code } }),
  });
}

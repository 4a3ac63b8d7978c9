import { I18nError } from 'ngx-i18n-store/messages';
import { setTimeout as delay } from 'node:timers/promises';
import type { Connection } from '../provider';

/** The waits add up to over a minute, which is how long a used-up rate quota lasts. */
const BACKOFF_MS = [1000, 2000, 4000, 8000, 16_000, 32_000];
/** A request that hung or came back garbled may have been charged, so it is repeated less often. */
const FEW_RETRIES = 2;
const MAX_WAIT_MS = 300_000;

/** What an answer with an error status means. */
export interface Diagnosis {
  /** In the service's own words. */
  readonly reason: unknown;
  /** Absent if the failure can pass, so that the request is repeated. */
  readonly remedy?: string;
  /** Whether other languages may still succeed. */
  readonly isAboutLanguage?: boolean;
}

export interface ServiceSettings {
  readonly url: URL;
  readonly key: string;
  readonly headers: Readonly<Record<string, string>>;
  /** In seconds, unless the user sets another. */
  readonly timeout: number;
  /** What to do about a time-out besides raising it. */
  readonly whenSlow?: string;
  diagnose(status: number, body: unknown): Diagnosis;
}

interface Failure extends Pick<Diagnosis, 'isAboutLanguage'> {
  readonly problem: string;
  readonly remedy: string;
  readonly retries: number;
  readonly status?: number;
  /** How long the service asks to be left alone. */
  readonly wait?: number;
}

export class ServiceError extends I18nError {
  constructor(
    language: string,
    readonly failure: Failure,
  ) {
    const { problem, remedy } = failure;
    super('translation-failed', `Could not translate into "${language}": ${problem}. ${remedy}`);
  }
}

/** Posts JSON to a service, and tries again after a failure that can pass. It never shows the key. */
export class Service {
  readonly #settings: ServiceSettings;
  private hasAnswered = false;

  constructor(
    settings: ServiceSettings,
    private readonly connection: Connection,
  ) {
    this.#settings = settings;
  }

  /** @param read Gives the result that a body holds, or `undefined` if it is not of the API's form. */
  async post<Result>(
    request: object,
    language: string,
    read: (body: unknown) => Result | undefined,
  ): Promise<Result> {
    const { terminal, signal } = this.connection;
    for (let retry = 0; ; retry++) {
      const attempt = await this.attempt(JSON.stringify(request), read);
      if ('result' in attempt) return attempt.result;
      const failure = { ...attempt, problem: this.printable(attempt.problem) };
      const wait = failure.wait ?? (BACKOFF_MS[retry] ?? 0) * (1 + Math.random() / 4);
      if (retry >= failure.retries) throw new ServiceError(language, failure);
      if (wait > MAX_WAIT_MS) {
        const remedy = `It asks for a wait of ${Math.ceil(wait / 60_000)} minutes. Try again then.`;
        throw new ServiceError(language, { ...failure, remedy });
      }
      terminal.warn(`Trying again in ${Math.round(wait / 1000)} s: ${failure.problem}.`);
      await delay(wait, undefined, { signal });
    }
  }

  /** What a service says may repeat the key, fill a screen or steer a terminal. */
  printable(text: string): string {
    const { key } = this.#settings;
    const line = (key ? text.replaceAll(key, '***') : text).replace(/[\p{Cc}\s]+/gu, ' ');
    return line.length > 400 ? `${line.slice(0, 400)}…` : line;
  }

  private async attempt<Result>(
    request: string,
    read: (body: unknown) => Result | undefined,
  ): Promise<{ result: Result } | Failure> {
    const { url, headers, diagnose, whenSlow = '' } = this.#settings;
    const { signal, timeout = this.#settings.timeout } = this.connection;
    const deadline = AbortSignal.timeout(Math.ceil(timeout * 1000));
    let response: Response;
    let text: string;
    try {
      response = await fetch(url, {
        method: 'POST',
        // In a header, and with no redirect followed, the key reaches no log and no other host.
        headers: { 'content-type': 'application/json; charset=utf-8', ...headers },
        redirect: 'manual',
        body: request,
        signal: signal ? AbortSignal.any([signal, deadline]) : deadline,
      });
      text = await response.text();
    } catch (error) {
      signal?.throwIfAborted();
      if (!deadline.aborted) return this.networkFailure(error);
      const problem = `${url.host} did not answer within ${timeout} s`;
      return { problem, remedy: `Try again, or raise --timeout${whenSlow}.`, retries: FEW_RETRIES };
    }

    this.hasAnswered = true;
    const { status, ok } = response;
    const body = parse(text);
    const result = ok ? read(body) : undefined;
    if (result !== undefined) return { result };
    const wait = requestedWait(response.headers);
    // Some gateways give an error the status 200.
    if (status < 400 && !(ok && valueAt(body, 'error'))) {
      const problem = `${url.host} answered ${status}, with ${ok ? 'a body that holds no result' : 'a redirect'}`;
      return { problem, remedy: 'Check the endpoint.', retries: ok ? FEW_RETRIES : 0, wait };
    }
    const { reason, remedy, isAboutLanguage } = diagnose(status, body);
    const words = typeof reason === 'string' && reason ? reason : response.statusText;
    return {
      problem: `the service answered ${status}, ${words.replace(/\.\s*$/, '') || 'with no reason'}`,
      remedy: remedy ?? 'Try again later.',
      retries: remedy ? 0 : BACKOFF_MS.length,
      status,
      isAboutLanguage,
      wait,
    };
  }

  private networkFailure(error: unknown): Failure {
    const { message, cause } = error as Error & { cause?: NodeJS.ErrnoException };
    return {
      problem: `the request to ${this.#settings.url.host} failed (${cause?.code ?? cause?.message ?? message})`,
      remedy: 'Check the endpoint and the network.',
      // A server that has never answered is more likely absent than busy.
      retries: this.hasAnswered ? BACKOFF_MS.length : FEW_RETRIES,
    };
  }
}

export function endpointUrl(endpoint: string): URL {
  const url = /^https?:\/\//i.test(endpoint) && URL.canParse(endpoint) && new URL(endpoint);
  if (!url) throw new I18nError('invalid-option', 'The endpoint is not an http or https URL.');
  if (!url.username && !url.password) return url;
  const problem = 'The endpoint holds a name or a password. Pass the secret as the API key.';
  throw new I18nError('invalid-option', problem);
}

/** The value at a path of names in JSON of any shape. */
export function valueAt(body: unknown, ...names: (string | number)[]): unknown {
  return names.reduce(
    (value, name) => (typeof value === 'object' && value ? Reflect.get(value, name) : undefined),
    body,
  );
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** `Retry-After` is a number of seconds or a date. OpenAI also gives it in milliseconds. */
function requestedWait(headers: Headers): number | undefined {
  const header = headers.get('retry-after') ?? '';
  const waits = [
    parseFloat(headers.get('retry-after-ms') ?? ''),
    /^[\d.]+$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now(),
  ];
  return waits.map((wait) => Math.max(0, wait)).find(Number.isFinite);
}

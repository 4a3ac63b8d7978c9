import { type HttpInterceptorFn, provideHttpClient, withInterceptors } from '@angular/common/http';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';

export type Reply =
  object | string | ((response: ServerResponse, request: IncomingMessage) => unknown);

/** A real HTTP server for the tests of one file. A path with no reply gives 404. */
export function loopbackServer() {
  const state = {
    origin: '',
    replies: {} as Record<string, Reply>,
    requests: [] as IncomingMessage[],
    urls: () => state.requests.map((request) => request.url),
    /** Sends relative URLs to the server, as a browser would to its origin. */
    http: (...interceptors: HttpInterceptorFn[]) =>
      provideHttpClient(
        withInterceptors([
          ...interceptors,
          (request, next) => next(request.clone({ url: new URL(request.url, state.origin).href })),
        ]),
      ),
  };

  const server = createServer((request, response) => {
    state.requests.push(request);
    const reply = state.replies[request.url!.split('?')[0]!];
    if (typeof reply === 'function') reply(response, request);
    else if (reply === undefined) response.writeHead(404).end('Not found');
    else
      response.end(
        typeof reply === 'string' || Buffer.isBuffer(reply) ? reply : JSON.stringify(reply),
      );
  });

  beforeAll(async () => {
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    state.origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  });
  beforeEach(() => void Object.assign(state, { replies: {}, requests: [] }));
  afterAll(() => {
    server.closeAllConnections();
    server.close();
  });
  return state;
}

export const status =
  (code: number, headers = {}) =>
  (response: ServerResponse) =>
    response.writeHead(code, headers).end();

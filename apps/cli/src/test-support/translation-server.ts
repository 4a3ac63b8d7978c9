import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';

export const API_KEY = 'key-for-tests';

interface Request {
  q: string[];
  source: string;
  target: string;
  format: string;
}

/**
 * A loopback stand-in for Cloud Translation v2, written from its reference. It "translates" into
 * capitals, and fails with `failures` first.
 */
export async function translationServer() {
  const service = {
    endpoint: '',
    requests: [] as Request[],
    failures: [] as ([status: number, message: string] | undefined)[],
    translate: (html: string) =>
      html.replace(/<[^>]*>|&\w+;|([^<&]+)/g, (all, text) => text?.toUpperCase() ?? all),
    close: () => new Promise((resolve) => server.close(resolve).closeAllConnections()),
  };
  const server = createServer(async (request, response) => {
    const body = (await json(request)) as Request;
    service.requests.push(body);
    const key = request.headers['x-goog-api-key'];
    let failure = service.failures.shift();
    if (key !== API_KEY) failure = [400, `API key ${key} not valid.`];
    if (body.q.length > 128) failure = [400, 'Too many text segments'];
    const translations = body.q.map((html) => ({
      translatedText: service.translate(html).replaceAll("'", '&#39;'),
    }));
    response.writeHead(failure?.[0] ?? 200, { 'retry-after': '0' });
    const error = failure && { code: failure[0], message: failure[1] };
    response.end(JSON.stringify(error ? { error } : { data: { translations } }));
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  service.endpoint = `http://127.0.0.1:${(server.address() as AddressInfo).port}/v2`;
  return service;
}

import type { RequestHandler, Response as Reply } from 'express';
import { createHash } from 'node:crypto';

const POLICY = [
  "default-src 'self'",
  // Angular writes each component's styles into the page.
  "style-src 'self' 'unsafe-inline'",
  "object-src 'none'",
  "base-uri 'self'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
  'trusted-types angular angular#bundler',
].join('; ');

/** The two scripts with which Angular notes events until the page has hydrated. */
const EVENT_SCRIPTS = [
  /<script [^>]*id="ng-event-dispatch-contract">([^]*?)<\/script>/,
  /<script>(window\.__jsaction_bootstrap\([\w.,"[\]]*\);)<\/script>/,
];

/** No inline script, no `eval`, and no string written to the page as HTML. */
export const securityHeaders: RequestHandler = (_request, response, next) => {
  response.set({ 'Content-Security-Policy': POLICY, 'X-Content-Type-Options': 'nosniff' });
  next();
};

/** Lets Angular's own inline scripts run, by their hashes: a prerendered page can have no nonce. */
export async function allowEventScripts(page: Response, reply: Reply): Promise<void> {
  // The browser then keeps the policy that came with its copy.
  if (page.status === 304) return reply.removeHeader('Content-Security-Policy');
  const html = await page.clone().text();
  const hashes = EVENT_SCRIPTS.flatMap((pattern) => pattern.exec(html)?.[1] ?? []).map(
    (script) => `'sha256-${createHash('sha256').update(script).digest('base64')}'`,
  );
  reply.set('Content-Security-Policy', `${POLICY}; script-src 'self' ${hashes.join(' ')}`);
}

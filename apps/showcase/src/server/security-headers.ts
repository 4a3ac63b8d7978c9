import type { RequestHandler } from 'express';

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

/** No inline script, no `eval`, and no string written to the page as HTML. */
export const securityHeaders: RequestHandler = (_request, response, next) => {
  response.set({ 'Content-Security-Policy': POLICY, 'X-Content-Type-Options': 'nosniff' });
  next();
};

import express, { Router } from 'express';

/** `de.0123456789.json` from `i18n-store build`, and `main-ABCD1234.js` from Angular's. */
const HASHED = /\.[\da-f]{10}\.json$|-[\w-]{8}\.(js|css)$/;

/** Serves the build's files. Those named by their content may be cached for ever. */
export function staticFiles(folder: string): Router {
  const files = express.static(folder, {
    index: false,
    redirect: false,
    setHeaders: (response, path) =>
      response.setHeader(
        'Cache-Control',
        HASHED.test(path) ? 'public, max-age=31536000, immutable' : 'no-cache',
      ),
  });
  return (
    Router()
      .use(files)
      // A file that a deploy has removed is gone, and no page to render.
      .get([HASHED, '/i18n/*path'], (_request, response) => void response.sendStatus(404))
  );
}

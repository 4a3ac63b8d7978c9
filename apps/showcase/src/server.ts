import {
  AngularNodeAppEngine,
  createNodeRequestHandler,
  isMainModule,
  writeResponseToNodeResponse,
} from '@angular/ssr/node';
import express from 'express';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { api } from './server/api';
import { allowEventScripts, securityHeaders } from './server/security-headers';
import { staticFiles } from './server/static-files';
import type { RenderContext } from './server/loopback-backend';

const isStandalone = isMainModule(import.meta.url);
const angular = new AngularNodeAppEngine();
const app = express().disable('x-powered-by');

// The dev server's live reload would not run under the policy.
if (isStandalone) app.use(securityHeaders);
app.use('/api', api);
app.use(staticFiles(join(import.meta.dirname, '../browser')));
app.use(async (request, response, next) => {
  const { address, family, port } = request.socket.address() as AddressInfo;
  const context: RenderContext = {
    ownOrigin: `http://${family === 'IPv6' ? `[${address}]` : address}:${port}`,
  };
  const page = await angular.handle(request, context);
  if (page && isStandalone) await allowEventScripts(page, response);
  return page ? writeResponseToNodeResponse(page, response) : next();
});

if (isStandalone) {
  const server = app.listen(process.env['PORT'] ?? 4000, (error) => {
    if (error) throw error;
    console.log(`Stockroom is at http://localhost:${(server.address() as AddressInfo).port}`);
  });
}

/** For the dev server and the prerenderer. */
export const reqHandler = createNodeRequestHandler(app);

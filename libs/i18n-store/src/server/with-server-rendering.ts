import { inject, makeStateKey, REQUEST, TransferState } from '@angular/core';
import { Router } from '@angular/router';
import { createI18nFeature, type I18nFeature, type I18nHooks } from '../core';
import { injectWindow } from '../platform/inject-window';
import {
  leaveRedirectsToRouter,
  usesLanguageGuard,
} from '../routing/url/guard/leave-redirects-to-router';
import type { Handover } from './handover';
import { createPacker } from './pack-handover';
import { unpackHandover } from './unpack-handover';

/** Angular's builder sets it to `false` for the browser, which then gets none of the server's code. */
declare const ngServerMode: unknown;

/** The options of `withServerRendering`. */
export interface ServerRenderingOptions {
  /**
   * With `'shown'`, the page carries only the root messages that the server read for it. The browser
   * loads the others when it needs them or is idle. The default, `'loaded'`, carries whole
   * dictionaries, or the page's parts of those that `i18n-store build --split` wrote.
   */
  readonly handOver?: 'loaded' | 'shown';
}

/**
 * Hands the language and the dictionaries that the server used to the browser, whose first frame is
 * then the same and needs no request. It belongs in the config that both share.
 */
export function withServerRendering({ handOver }: ServerRenderingOptions = {}): I18nFeature {
  return createI18nFeature({
    name: 'server-rendering',
    phase: 'override',
    setUp(tools) {
      const transfer = inject(TransferState);
      const key = makeStateKey<Handover | null>('ngx-i18n-store');
      if ((typeof ngServerMode === 'undefined' || ngServerMode) && !injectWindow()) {
        const { hooks, pack } = createPacker(handOver === 'shown');
        transfer.onSerialize(key, pack);
        return { ...hooks, start: prepareRoutes };
      }

      const handover = transfer.get(key, null);
      transfer.remove(key);
      return handover?.format === 1 ? unpackHandover(handover, tools) : undefined;
    },
  });
}

/** Angular lists an application's redirects in a run that has no request. */
const prepareRoutes: I18nHooks['start'] = (request, next) => {
  const router = inject(REQUEST, { optional: true }) ? undefined : inject(Router);
  if (router && usesLanguageGuard(router.config))
    router.resetConfig(leaveRedirectsToRouter(router.config));
  return next(request);
};

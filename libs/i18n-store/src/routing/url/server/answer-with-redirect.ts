import { ApplicationRef, inject, RESPONSE_INIT } from '@angular/core';
import { Router } from '@angular/router';
import { declineRequest } from '../../../core';
import { isParam, toPattern } from '../paths/pattern';
import { joinUrl, samePath, splitUrl } from '../paths/segments';
import { type Redirect, takeInstruction } from './instruction';
import type { ServerLocationStrategy } from './server-location-strategy';
import { makeTemporary } from './temporary-redirect';

/**
 * Redirects a request for a wrong address, once the language is chosen. No route of the application
 * runs for it: a guard's verdict must not get into a permanent redirect, and the page may be one that
 * only a browser can render.
 */
export function answerWithRedirect(strategy: ServerLocationStrategy): void {
  const router = inject(Router);
  const response = inject(RESPONSE_INIT, { optional: true }) ?? {};
  const instruction = takeInstruction(response);
  const { prefix, language, url } = strategy.scheme.read(strategy.asked);

  function setStatus(status: number): void {
    response.status = status;
    // The sources chose the target's language, or the one that was asked for has failed to load.
    if (language !== strategy.language()) makeTemporary(response);
  }

  function redirect(target: string, status: number): void {
    router.resetConfig([{ path: '', children: [] }]);
    strategy.redirect(target);
    setStatus(status);
  }

  const hasMoved = strategy.hasMoved();
  const lacksOnlyPrefix = !language && samePath(url, strategy.asked);
  if (instruction && (!hasMoved || lacksOnlyPrefix)) {
    if (instruction === 'correct-only') declineRequest(router);
    else redirect(follow(router, instruction, url), redirectStatus(response));
  } else if (hasMoved) {
    // A path in the wrong words is wrong for every visitor. A prefix may become right with the next language.
    const isPermanent = language === strategy.language() && strategy.address().prefix === prefix;
    redirect(url, isPermanent ? 301 : 302);
  } else {
    // `@angular/ssr` redirects under the page's own status, and no browser follows a 404.
    void inject(ApplicationRef)
      .whenStable()
      .then(() => {
        if (strategy.hasMoved()) setStatus(redirectStatus(response));
      });
  }
}

function redirectStatus({ status = 0 }: ResponseInit): number {
  return Math.floor(status / 100) === 3 ? status : 302;
}

/** The URL to which a redirect leads from another. */
function follow(router: Router, { from, to, isRelative }: Redirect, url: string): string {
  const asked = splitUrl(url);
  const pattern = toPattern(from);
  const target = splitUrl(to);
  const segments = target.segments.map(
    (segment) =>
      (isParam(segment.text) && asked.segments[pattern.indexOf(segment.text)]) || segment,
  );
  // The front page's slash is no closing one.
  const tail = asked.segments.length ? asked.tail : asked.tail.replace(/^\//, '');
  if (isRelative) return joinUrl({ segments, tail });

  const tree = router.parseUrl(joinUrl({ segments, tail: target.tail }));
  const given = router.parseUrl(url).queryParams;
  tree.queryParams = Object.fromEntries(
    Object.entries(tree.queryParams)
      .map(([name, value]) => [name, isParam(`${value}`) ? given[`${value}`.slice(1)] : value])
      .filter(([, value]) => value !== undefined),
  );
  return router.serializeUrl(tree);
}

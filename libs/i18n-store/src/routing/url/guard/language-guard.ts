import { isPlatformServer } from '@angular/common';
import { inject, PLATFORM_ID, REQUEST } from '@angular/core';
import {
  type CanMatchFn,
  RedirectCommand,
  type Route,
  Router,
  type UrlSegment,
} from '@angular/router';
import { InternalStore } from '../../../core';
import { RENDERED_PAGE } from '../../../platform/rendered-page';
import { chooseQuietly } from '../choose-quietly';
import { languageOfSegment } from '../language-of-segment';
import { LANGUAGE_PARAMS } from './language-params';
import { LANGUAGE_GUARD } from './leave-redirects-to-router';
import { matchedUrl, type MatchSnapshot } from './matched-url';
import { insertLanguage, replaceLanguage } from './splice-language';

/**
 * A `canMatch` guard for applications whose routes start with `:language`. It shows the language in
 * the URL, gives a URL that has none the shown one, and keeps the URL up with `setLanguage`.
 *
 * @example
 * { path: ':language', canMatch: [languageGuard()], children },
 * { path: '', canMatch: [languageGuard()], children: [] },
 */
export function languageGuard({
  param = 'language',
}: { readonly param?: string } = {}): CanMatchFn {
  const guard: CanMatchFn = async (
    route: Route,
    segments: UrlSegment[],
    snapshot?: MatchSnapshot,
  ) => {
    const store = inject(InternalStore);
    const router = inject(Router);
    const params = inject(LANGUAGE_PARAMS);
    params.add(param);
    // A prerendered front page is for every visitor, whose browser is to choose.
    if (!segments.length && isPrerendering()) return true;

    const navigation = router.currentNavigation();
    const { url, depth, isRedirected } = matchedUrl(router, route, segments, snapshot);
    const index = Math.max(0, route.path?.split('/').indexOf(`:${param}`) ?? 0);
    const given = segments[index]?.path ?? '';
    const named = languageOfSegment(store, given);
    // A prerendered page hydrates in its own language, whatever the visitor's sources say.
    if (!named && !router.navigated) await inject(RENDERED_PAGE)()?.showWanted?.();
    if (named && named !== (store.pendingLanguage() ?? store.language()))
      await chooseQuietly(store, named);
    const shown = store.pendingLanguage() ?? store.language();
    if (given === shown) return true;

    const target = (named ? replaceLanguage : insertLanguage)(router, url, depth + index, shown);
    params.noteRedirect(target);
    // If that is the shown page, the router would skip it, and leave a wrong address standing.
    const mustArrive = isRedirected || navigation?.trigger !== 'imperative';
    return new RedirectCommand(target, {
      state: navigation?.extras.state,
      onSameUrlNavigation: mustArrive ? 'reload' : navigation?.extras.onSameUrlNavigation,
    });
  };
  return Object.assign(guard, { [LANGUAGE_GUARD]: true });
}

function isPrerendering(): boolean {
  return isPlatformServer(inject(PLATFORM_ID)) && !inject(REQUEST, { optional: true });
}

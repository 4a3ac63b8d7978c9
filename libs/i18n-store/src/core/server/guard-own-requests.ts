import { PlatformLocation } from '@angular/common';
import { inject, REQUEST } from '@angular/core';
import { Router } from '@angular/router';
import { of } from 'rxjs';
import { installFeatures } from '../features/install-features';
import { InternalStore } from '../store/internal-store';
import { answerAbsentFiles } from './answer-absent-files';
import { declineRequest } from './decline-request';
import { isDataRequest, isDictionaryFile } from './is-data-request';

declare const ngDevMode: unknown;

/**
 * A server that lacks a file hands the request to the application, whose render would ask for that
 * file again, without end. So a render for a loader's request loads nothing and gives no page.
 */
export function guardOwnRequests(): void {
  const request = inject(REQUEST, { optional: true });
  // The dev server renders a prerendered route on demand, and does not show it the request.
  const isForLoader = request
    ? isDataRequest(request)
    : (typeof ngDevMode === 'undefined' || ngDevMode) &&
      isDictionaryFile(inject(PlatformLocation).pathname);

  if (isForLoader) {
    declineRequest(inject(Router));
    installFeatures(inject(InternalStore), [
      {
        name: 'own-request',
        setUp: () => ({
          // Past the features, so that none of them answers with a redirect.
          start: () => Promise.resolve(),
          load: () => of({}),
          report: () => undefined,
          shouldThrow: () => false,
        }),
      },
    ]);
  } else if (!request) {
    answerAbsentFiles();
  }
}

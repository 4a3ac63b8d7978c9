import { HttpErrorResponse, type HttpInterceptorFn } from '@angular/common/http';
import { inject, InjectionToken, signal } from '@angular/core';
import { switchMap, throwError, timer } from 'rxjs';

const SLOW_MS = 2000;

/** The failing network spares English, so that there is a fallback to see. */
const ENGLISH = /\/en(\.|$)/;

export const NETWORK_MODES = ['normal', 'slow', 'failing'] as const;

export type NetworkMode = (typeof NETWORK_MODES)[number];

/** How the visitor wants the network to behave. */
export const NETWORK_MODE = new InjectionToken('NETWORK_MODE', {
  factory: () => signal<NetworkMode>('normal'),
});

/** Delays or fails requests, so that a visitor can watch what the store does about it. */
export const simulateNetwork: HttpInterceptorFn = (request, next) => {
  switch (inject(NETWORK_MODE)()) {
    case 'normal':
      return next(request);
    case 'slow':
      return timer(SLOW_MS).pipe(switchMap(() => next(request)));
    case 'failing':
      if (ENGLISH.test(request.url)) return next(request);
      return throwError(() => new HttpErrorResponse({ status: 503, url: request.url }));
  }
};

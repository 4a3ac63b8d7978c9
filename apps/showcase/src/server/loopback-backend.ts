import { FetchBackend, type HttpEvent, type HttpRequest } from '@angular/common/http';
import { inject, Injectable, REQUEST_CONTEXT } from '@angular/core';
import type { Observable } from 'rxjs';

/** What the Express server tells a render. */
export interface RenderContext {
  /** Where the server itself listens. */
  readonly ownOrigin: string;
}

/**
 * Sends a render's requests to this very server. Angular would go by the visitor's `Host` header,
 * which must not decide what gets into the dictionaries that all visitors share.
 */
@Injectable()
export class LoopbackBackend extends FetchBackend {
  private readonly context = inject(REQUEST_CONTEXT, { optional: true }) as RenderContext | null;

  override handle(request: HttpRequest<unknown>): Observable<HttpEvent<unknown>> {
    if (!this.context) return super.handle(request);
    const { pathname, search } = new URL(request.url, this.context.ownOrigin);
    return super.handle(request.clone({ url: this.context.ownOrigin + pathname + search }));
  }
}

import { InjectionToken, type TemplateRef, type Type } from '@angular/core';
import type { TranslocoScope } from '../config/types';

/** What shows while a dictionary loads: HTML, a template or a component. */
export type Content = string | TemplateRef<unknown> | Type<unknown>;

/** The token of the scopes of a route or a component. */
export const TRANSLOCO_SCOPE = /* @__PURE__ */ new InjectionToken<TranslocoScope>(
  'TRANSLOCO_SCOPE',
);

/** The token of a component's own first language. With `|static` after it, it stays. */
export const TRANSLOCO_LANG = /* @__PURE__ */ new InjectionToken<string>('TRANSLOCO_LANG');

/** The token of what `*transloco` shows while it waits. */
export const TRANSLOCO_LOADING_TEMPLATE = /* @__PURE__ */ new InjectionToken<Content>(
  'TRANSLOCO_LOADING_TEMPLATE',
);

import type { Contender } from './contender';
import { floor } from './floor';
import { ngxTranslate } from './ngx-translate';
import { storeFunction, storePipe } from './store';
import { transloco } from './transloco';

export const contenders = {
  floor,
  'store pipe': storePipe,
  'store t()': storeFunction,
  'ngx-translate': ngxTranslate({ icu: false }),
  'ngx-translate + ICU': ngxTranslate({ icu: true }),
  Transloco: transloco({ icu: false, pipe: false }),
  'Transloco + ICU': transloco({ icu: true, pipe: false }),
  'Transloco pipe': transloco({ icu: false, pipe: true }),
} satisfies Record<string, Contender>;

export type ContenderName = keyof typeof contenders;

import { inject, Injectable, Injector, type ProviderToken } from '@angular/core';
import { I18nError } from 'ngx-i18n-store';
import type { Untyped } from '../config/types';
import { DefaultTranspiler, type TranspileParams } from './transpiler';

/** What a message calls with `[[ name(a, b) ]]`. It is provided under that name. */
export interface TranslocoTranspilerFunction {
  transpile(...args: string[]): Untyped;
}

/** The arguments of such a call. A comma that is text has a backslash before it. */
export function getFunctionArgs(text: string): string[] {
  const args: string[] = [];
  for (const piece of text ? text.split(',') : []) {
    const isContinued = args.at(-1)?.endsWith('\\');
    args.push(isContinued ? `${args.pop()?.slice(0, -1)},${piece}` : piece.trim());
  }
  return args;
}

/** A transpiler for messages that also call functions. */
@Injectable()
export class FunctionalTranspiler extends DefaultTranspiler {
  protected injector = inject(Injector);

  override transpile(request: TranspileParams): Untyped {
    const { value, key } = request;
    if (typeof value !== 'string') return super.transpile(request);
    const called = value.replace(
      /\[\[\s*(\w+)\((.*?)\)\s*\]\]/g,
      (_, name: string, args: string) => {
        try {
          const token = name as unknown as ProviderToken<TranslocoTranspilerFunction>;
          const filled: string[] = this.transpile({ ...request, value: getFunctionArgs(args) });
          return this.injector.get(token).transpile(...filled);
        } catch (cause) {
          const text = `The message "${key}" could not call "${name}". Check the call, and provide a function under that name.`;
          throw new I18nError('invalid-message', text, { cause });
        }
      },
    );
    return super.transpile({ ...request, value: called });
  }
}

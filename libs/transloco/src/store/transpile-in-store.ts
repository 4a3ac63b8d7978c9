import type { I18nHooks } from 'ngx-i18n-store';
import type { TranslocoTranspiler } from '../plugins/transpiler';
import type { Backend } from './backend';

/** Has the store's own pipe and signals fill Transloco's messages as Transloco's API does. */
export function transpileInStore(
  { store, isTranspiled, messagesOf }: Backend,
  transpiler: TranslocoTranspiler,
): I18nHooks['compile'] {
  return (request, next) => {
    if (!isTranspiled(request.scope)) return next(request);
    return {
      format(params) {
        // The message may refer to any other.
        store.track();
        const { translation } = messagesOf(request.language);
        return `${transpiler.transpile({ value: request.source, params: params ?? {}, translation, key: '' })}`;
      },
    };
  };
}

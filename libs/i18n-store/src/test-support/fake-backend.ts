import type { Loader } from '../index';
import { settle } from './start-app';

/**
 * A loader over files named `de` and `shop/de`. A file that is an `Error` fails, one that is absent
 * gives `null`, and one that is held answers when it is released.
 */
export function fakeBackend(files: Record<string, object>) {
  const requests: string[] = [];
  const signals = new Map<string, AbortSignal>();
  const gates = new Map<string, PromiseWithResolvers<void>>();

  const loader: Loader = async ({ language, scope, signal }) => {
    const name = scope ? `${scope}/${language}` : language;
    const file = files[name];
    requests.push(name);
    signals.set(name, signal);
    await gates.get(name)?.promise;
    if (file instanceof Error) throw file;
    return file ?? null;
  };

  return {
    loader,
    files,
    requests,
    signals,
    hold(...names: string[]) {
      for (const name of names) gates.set(name, Promise.withResolvers());
    },
    async release(...names: string[]) {
      for (const name of names) {
        gates.get(name)?.resolve();
        gates.delete(name);
      }
      await settle();
    },
  };
}

import { createApplication } from '@angular/platform-browser';
import { I18nStore, provideI18nStore } from 'ngx-i18n-store';

const KEYS_PER_SCOPE = 500;
const SHOWN_KEYS = 5000;
const PASSES = 20;
const ARRIVALS = 5;

function scopeJson(name: string): string {
  const entries = Array.from({ length: KEYS_PER_SCOPE }, (_, i) => [
    `key${i}`,
    `Text ${i} of ${name}`,
  ]);
  return JSON.stringify(Object.fromEntries(entries));
}

/** With that many scopes of 500 keys: loading them from JSON, reading 5,000 keys spread over them, and one more arriving. */
export async function scale(
  count: number,
): Promise<{ load: number; lookup: number; arrival: number }> {
  const names = Array.from({ length: count + ARRIVALS }, (_, i) => `scope${i}`);
  const files = new Map(names.map((name) => [name, scopeJson(name)]));
  const loader = async ({ scope }: { scope: string }): Promise<object> =>
    JSON.parse(files.get(scope) ?? '{}') as object;
  const app = await createApplication({ providers: [provideI18nStore({ loader })] });
  const store = app.injector.get(I18nStore);
  const keys = Array.from(
    { length: SHOWN_KEYS },
    (_, i) => `scope${i % count}.key${Math.floor(i / count)}`,
  );

  async function time(action: () => unknown): Promise<number> {
    const start = performance.now();
    await action();
    return performance.now() - start;
  }

  const load = await time(() => store.load(...names.slice(0, count)));
  const lookup = await time(() => {
    for (let pass = 0; pass < PASSES; pass++) for (const key of keys) store.instant(key);
  });
  const arrival = await time(async () => {
    for (const name of names.slice(count)) await store.load(name);
  });

  const last = names.at(-1);
  if (store.instant(`${last}.key7`) !== `Text 7 of ${last}`)
    throw new Error('The last scope did not arrive');
  app.destroy();
  return { load, lookup: (lookup * 1e6) / PASSES / SHOWN_KEYS, arrival: arrival / ARRIVALS };
}

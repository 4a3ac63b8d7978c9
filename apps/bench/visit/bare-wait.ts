import type { Library } from './contenders.ts';

/**
 * The least code that starts an application only once its text is there, as the store does. It shows
 * what that wait costs whoever makes it: there is no flattening, no ICU and no handling of failures.
 */
export const bareWait: Library = {
  module: './i18n',
  pipeClass: 'TextPipe',
  pipe: 'text',
  service: 'Texts',
  switchMethod: 'use',
  setup: ({ fallback }) => `import { HttpClient } from '@angular/common/http';
import { inject, Injectable, Pipe, provideAppInitializer, signal } from '@angular/core';
import { Router } from '@angular/router';
import { firstValueFrom } from 'rxjs';

type Tree = { readonly [name: string]: Tree | string | undefined };

function find(tree: Tree, key: string): unknown {
  return tree[key] ?? key.split('.').reduce<unknown>((node, name) => (node as Tree)?.[name], tree);
}

@Injectable({ providedIn: 'root' })
export class Texts {
  private readonly http = inject(HttpClient);
  readonly trees = signal<Tree[]>([]);

  async use(language: string): Promise<void> {
    const get = (tag: string) => firstValueFrom(this.http.get<Tree>('i18n/' + tag + '.json'));
    this.trees.set(await Promise.all([get(language), this.trees()[1] ?? get('${fallback}')]));
  }
}

@Pipe({ name: 'text', pure: false })
export class TextPipe {
  private readonly texts = inject(Texts);

  transform(key: string, params: Record<string, string> = {}): string {
    const [shown = {}, fallback = {}] = this.texts.trees();
    const message = String(find(shown, key) ?? find(fallback, key));
    return message.replace(/{{ ?(\\w+) ?}}/g, (_, name: string) => params[name] ?? '');
  }
}

export const i18nProviders = provideAppInitializer(() => {
  const loaded = inject(Texts).use(localStorage.getItem('lang') ?? '${fallback}');
  const route = inject(Router).config.find(({ path }) => '/' + path === location.pathname);
  void route?.loadComponent?.();
  return loaded;
});
`,
};

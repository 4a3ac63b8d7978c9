import type { Library } from './contenders.ts';
import { type AppPlan, PARAM_VALUE, type ShownMessage } from './plan-app.ts';

const INDEX = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <title>Visit</title>
    <base href="/" />
    <link rel="icon" href="data:," />
  </head>
  <body>
    <app-root></app-root>
  </body>
</html>
`;

function text({ key, params, visitedText }: ShownMessage, library: Library | undefined): string {
  if (!library) return visitedText.replace(/[&<>@`\\]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const values = params.map((name) => `${name}: '${PARAM_VALUE}'`).join(', ');
  return `{{ '${key}' | ${library.pipe}${values && `: { ${values} }`} }}`;
}

function main(library: Library | undefined): string {
  return `import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter } from '@angular/router';
import { App } from './app';
${library ? `import { i18nProviders } from './i18n';` : ''}
import { routes } from './routes';

void bootstrapApplication(App, {
  providers: [provideRouter(routes), ${library ? 'i18nProviders' : ''}],
});
`;
}

function routes({ pages }: AppPlan): string {
  const route = (i: number): string =>
    `  { path: 'page-${i}', loadComponent: () => import('./page-${i}').then((m) => m.Page${i}) },`;
  return `import type { Routes } from '@angular/router';

export const routes: Routes = [
${pages.map((_, i) => route(i)).join('\n')}
];
`;
}

function shell({ links, switchLabel, languages }: AppPlan, library: Library | undefined): string {
  const link = (label: ShownMessage, i: number): string =>
    `      <a routerLink="/page-${i}">${text(label, library)}</a>`;
  const click = library ? ` (click)="i18n.${library.switchMethod}('${languages.next}')"` : '';
  return `import { Component, inject } from '@angular/core';
import { RouterLink, RouterOutlet } from '@angular/router';
${library ? `import { ${library.pipeClass}, ${library.service} } from '${library.module}';` : ''}

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterOutlet, ${library?.pipeClass ?? ''}],
  template: \`
    <button type="button"${click}>${text(switchLabel, library)}</button>
    <nav>
${links.map(link).join('\n')}
    </nav>
    <router-outlet />
  \`,
})
export class App {
  ${library ? `protected readonly i18n = inject(${library.service});` : ''}
}
`;
}

function page(i: number, messages: readonly ShownMessage[], library: Library | undefined): string {
  return `import { Component } from '@angular/core';
${library ? `import { ${library.pipeClass} } from '${library.module}';` : ''}

@Component({
  selector: 'app-page-${i}',
  imports: [${library?.pipeClass ?? ''}],
  template: \`
${messages.map((message) => `    <p>${text(message, library)}</p>`).join('\n')}
  \`,
})
export class Page${i} {}
`;
}

/** The files of the application's `src` folder, by name. With no library, its text is compiled in. */
export function appSources(plan: AppPlan, library: Library | undefined): Record<string, string> {
  return {
    'index.html': INDEX,
    'main.ts': main(library),
    'routes.ts': routes(plan),
    'app.ts': shell(plan, library),
    ...(library && { 'i18n.ts': library.setup(plan.languages) }),
    ...Object.fromEntries(
      plan.pages.map((messages, i) => [`page-${i}.ts`, page(i, messages, library)]),
    ),
  };
}

/** A standalone component whose template is the file of the same name. */
export const component = (
  name: string,
  members = '',
  metadata = '',
) => `import { Component } from '@angular/core';

@Component({
  templateUrl: './${name}.html',${metadata && `\n  ${metadata},`}
})
export class ${name[0]!.toUpperCase()}${name.slice(1)}Component {${members && `\n  ${members}\n`}}
`;

/** A strict project with one component, `src/cart`, and a store. */
export const cartProject = (template: string, members = '', metadata = '') => ({
  'tsconfig.json': { compilerOptions: { strict: true } },
  'src/main.ts': 'provideI18nStore({});',
  'src/cart.ts': component('cart', members, metadata),
  'src/cart.html': template,
});

import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';
import type { Application } from '../workspace/find-application';
import { applicationSources } from './application-sources';
import type { Config } from './find-root-config';
import { propertyOf, SourceFile, textOf } from './source-file';

const CONTENT = ['component', 'loadComponent', 'children', 'loadChildren'];

/** The one route with that `path`, in the application or in the given file. */
export function findRoute(tree: Tree, app: Application, path: string, only?: string): Config {
  const files = only
    ? [new SourceFile(tree, posix.normalize(only.replaceAll('\\', '/')))]
    : applicationSources(tree, app, 'path');
  const routes = files.flatMap((file) =>
    file
      .all(ts.isObjectLiteralExpression)
      .filter((object) => textOf(object, 'path') === path)
      .filter((object) => CONTENT.some((name) => propertyOf(object, name)))
      .map((object) => ({ file, object })),
  );
  if (routes[0] && !routes[1]) return routes[0];
  const places = routes.map(({ file, object }) => file.place(object)).join(', ');
  throw new SchematicsException(
    routes.length
      ? `Several routes have the path "${path}": ${places}. Pass --file with the one you mean.`
      : `No route in ${only ?? app.sourceRoot} has the path "${path}". Pass --route with the route's own path, and --file if it lies elsewhere.`,
  );
}

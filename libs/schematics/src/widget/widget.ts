import { type Rule, SchematicsException, strings } from '@angular-devkit/schematics';
import ts from 'typescript';
import { applicationSources } from '../code/application-sources';
import { findRootConfig } from '../code/find-root-config';
import { findRoute } from '../code/find-route';
import { relativeImport } from '../code/source-file';
import { findApplication } from '../workspace/find-application';
import { controlCode, widgetCode } from './widget-code';

interface Options {
  readonly name: string;
  readonly control?: string;
  readonly route?: string;
  readonly file?: string;
  readonly project?: string;
}

/** Makes a widget, and its control if that is new, and registers it. */
export function widget(options: Options): Rule {
  return (tree) => {
    const name = className(options.name);
    const control = className(options.control ?? `${name}Control`);
    const app = findApplication(tree, options.project);
    const stem = strings.dasherize(name);
    const folder = `${app.sourceRoot}/app/${stem}`;
    const path = `${folder}/${stem}.ts`;
    if (tree.exists(path) || name === control)
      throw new SchematicsException(`"${name}" is taken. Give the widget another name.`);

    const known = applicationSources(tree, app, control).find((file) =>
      file.all(ts.isClassDeclaration).some((node) => node.name?.text === control),
    );
    const controlPath = known?.path ?? `${folder}/${strings.dasherize(control)}.ts`;
    if (!known) tree.create(controlPath, controlCode(control));
    const selector = [app.prefix, stem].filter(Boolean).join('-');
    const controlModule = relativeImport(path, controlPath);
    tree.create(path, widgetCode({ name, selector, control, controlModule, isNew: !known }));

    const code = `provideWidget(${name})`;
    const { file, object } =
      options.route === undefined
        ? findRootConfig(tree, app, code)
        : findRoute(tree, app, options.route, options.file);
    file.addImport('provideWidget', 'ngx-i18n-store/widgets');
    file.addImport(name, { file: path });
    file.addToList(object, 'providers', code);
    file.save();
  };
}

function className(name: string): string {
  if (/^[a-z][\w-]*$/i.test(name)) return strings.classify(name);
  throw new SchematicsException(
    `"${name}" cannot name a class. Start with a letter, and use letters, digits and "-".`,
  );
}

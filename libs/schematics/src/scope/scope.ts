import { type Rule, SchematicsException, strings, type Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { applicationSources } from '../code/application-sources';
import { findRoute } from '../code/find-route';
import { textOf, valueOf } from '../code/source-file';
import { dictionaryFolder } from '../workspace/dictionary-folder';
import { type Application, findApplication } from '../workspace/find-application';
import { createJson } from '../workspace/json-file';

interface Options {
  readonly name: string;
  readonly route?: string;
  readonly file?: string;
  readonly project?: string;
}

const WRAPPER = 'provideWithTranslations';

/** Adds a scope and its dictionaries to a route. */
export function scope({ name, route = name, ...options }: Options): Rule {
  return (tree) => {
    if (!/^[\w-]+(\/[\w-]+)*$/.test(name)) {
      throw new SchematicsException(
        `"${name}" cannot name a scope and its folder. Use letters, digits, "-", "_" and "/".`,
      );
    }
    const app = findApplication(tree, options.project);
    const { file, object } = findRoute(tree, app, route, options.file);
    const wrapper = file.calls(WRAPPER).find((call) => call === object.parent);
    if (!wrapper) {
      file.addImport(WRAPPER, 'ngx-i18n-store');
      file.replace(object, `${WRAPPER}(${object.getText()}, '${name}')`);
    } else if (!wrapper.arguments.some((node) => nameOf(node) === name)) {
      file.insert((wrapper.arguments.at(-1) as ts.Node).end, `, '${name}'`);
    }
    file.save();

    const folder = dictionaryFolder(tree, app);
    const title = strings.capitalize(name.replace(/.*\//, '').replace(/[-_]/g, ' '));
    languagesOf(tree, app, folder).forEach((language, index) =>
      createJson(tree, `${folder}/${name}/${language}.json`, index ? {} : { title }),
    );
  };
}

function nameOf(node: ts.Node): string | undefined {
  return ts.isStringLiteralLike(node) ? node.text : textOf(node, 'name');
}

/** The default language, and then the others that are listed or have a root dictionary. */
function languagesOf(tree: Tree, app: Application, folder: string): string[] {
  const [config] = applicationSources(tree, app, 'provideI18nStore(').map(
    (file) => file.calls('provideI18nStore')[0]?.arguments[0],
  );
  const list = valueOf(config, 'languages');
  const listed = list && ts.isArrayLiteralExpression(list) ? list.elements.map(nameOf) : [];
  const files = tree.getDir(folder).subfiles.map((file) => /^([\w-]+)\.json$/.exec(file)?.[1]);
  const others = (listed.length ? listed : files).filter((tag) => tag !== undefined);
  const first = textOf(config, 'defaultLanguage') ?? (others.includes('en') ? 'en' : others[0]);
  return [...new Set([first ?? 'en', ...others])];
}

import { chain, type Rule, SchematicsException, type Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { applicationSources } from '../code/application-sources';
import { findRootConfig } from '../code/find-root-config';
import { propertyOf } from '../code/source-file';
import { fromNgxTranslate, NGX_TRANSLATE } from '../from-ngx-translate/from-ngx-translate';
import { fromTransloco, TRANSLOCO } from '../from-transloco/from-transloco';
import { setDependencies, wantedVersion } from '../workspace/dependencies';
import { dictionaryFolder } from '../workspace/dictionary-folder';
import { allApplications, type Application, findApplication } from '../workspace/find-application';
import { createJson } from '../workspace/json-file';
import { answerAbsentDictionaries } from './answer-absent-dictionaries';
import { FIRST_DICTIONARY, translateStarter } from './translate-starter';

interface Options {
  readonly project?: string;
  readonly languages: string;
  readonly migrate: boolean;
}

const DEFAULT_LANGUAGES = 'en';

/** Sets up the providers, the first dictionaries and the assets. */
export function ngAdd(options: Options): Rule {
  return (tree, context) => {
    const uses = (name: string): boolean => options.migrate && !!wantedVersion(tree, name);
    if (uses(NGX_TRANSLATE.name)) {
      if (uses(TRANSLOCO.name))
        context.logger.warn(
          'Transloco stays as it is. To move it too, run: ng generate ngx-i18n-store:from-transloco',
        );
      return chain([fromNgxTranslate(), noteSkippedSetUp(options, 'ngx-translate')]);
    }
    if (uses(TRANSLOCO.name))
      return chain([fromTransloco(), noteSkippedSetUp(options, 'transloco')]);

    const languages = parseLanguages(options.languages);
    const app = findApplication(tree, options.project);
    setDependencies(tree, context);
    const [done] = applicationSources(tree, app, 'provideI18nStore(');
    if (done) return context.logger.info(`${done.path} sets up the store already.`);

    const { code, imports } = providersFor(tree, app, languages);
    const { file, object } = findRootConfig(tree, app, code.join(', '));
    file.addImports(imports, 'ngx-i18n-store');
    file.addToList(object, 'providers', ...code);
    file.save();
    if (app.serverEntry) answerAbsentDictionaries(tree, app.serverEntry);

    const folder = dictionaryFolder(tree, app);
    const hasStarter =
      !tree.exists(`${folder}/${languages[0]}.json`) && translateStarter(tree, app);
    languages.forEach((language, index) =>
      createJson(tree, `${folder}/${language}.json`, hasStarter && !index ? FIRST_DICTIONARY : {}),
    );
    return context.logger.info(`The dictionaries are in ${folder}.`);
  };
}

/** `provideI18nStore` would change when the application starts, so a migration leaves it to the user. */
function noteSkippedSetUp({ languages }: Options, guide: string): Rule {
  return (tree, { logger }) => {
    const remedy = `See "Adopt signals" in docs/${guide}.md.`;
    if (languages !== DEFAULT_LANGUAGES)
      logger.warn(
        `--languages was not used: your set-up stays as it is. To list languages, add provideI18nStore(). ${remedy}`,
      );
    if (allApplications(tree).some(({ isRendered }) => isRendered))
      logger.warn(
        `To have the server hand its text to the browser, add provideI18nStore(config, withServerRendering()). ${remedy}`,
      );
  };
}

function providersFor(
  tree: Tree,
  app: Application,
  languages: readonly string[],
): { code: string[]; imports: string[] } {
  const list = languages.map((language) => `'${language}'`);
  const loaders = rewritesUrls(tree, app) ? ['httpLoader'] : [];
  const settings = [
    `defaultLanguage: ${list[0]}`,
    `languages: [${list.join(', ')}]`,
    ...loaders.map((name) => `loader: ${name}({ skipInterceptors: true })`),
  ];
  const config = `{ ${settings.join(', ')} }`;
  const hasRouter = ['provideRouter(', 'RouterModule.forRoot('].some(
    (call) => applicationSources(tree, app, call).length,
  );
  const features = app.isRendered ? ['withServerRendering'] : [];
  const others = hasRouter ? ['provideEarlyRouteCode'] : [];
  const call = (name: string): string => `${name}()`;
  return {
    code: [`provideI18nStore(${[config, ...features.map(call)].join(', ')})`, ...others.map(call)],
    imports: [...loaders, ...others, 'provideI18nStore', ...features],
  };
}

/** An interceptor that puts an API's address before each URL would send the dictionaries there too. */
function rewritesUrls(tree: Tree, app: Application): boolean {
  return applicationSources(tree, app, 'HttpInterceptor').some((file) =>
    file
      .calls('clone')
      .some(
        ({ arguments: [change] }) =>
          change && ts.isObjectLiteralExpression(change) && propertyOf(change, 'url'),
      ),
  );
}

function parseLanguages(option: string): string[] {
  const languages = [...new Set(option.trim().split(/[\s,]+/))];
  const wrong = languages.find((tag) => !/^[a-z]{2,8}([-_][a-z\d]{1,8})*$/i.test(tag));
  if (wrong === undefined) return languages;
  throw new SchematicsException(
    `"${wrong}" is not a language tag. Pass them as in --languages=en,de-CH.`,
  );
}

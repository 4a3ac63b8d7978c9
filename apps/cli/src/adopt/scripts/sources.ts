import { I18nError } from 'ngx-i18n-store/messages';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';
import { property } from '../../code/property';
import { requireParsed } from '../../code/scan-files';
import { portablePath } from '../../files/portable-path';
import { readTextFile, type TextFile } from '../../files/text-file';
import type { Config } from '../../project/config';
import {
  decoratedClasses,
  readComponents,
  type Component,
  type Decorated,
} from '../../text/components';

export interface Script {
  readonly file: TextFile;
  readonly source: ts.SourceFile;
}

/** The project's code, with the types of the libraries that it uses. */
export interface Sources {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly scripts: readonly Script[];
  readonly classes: readonly Decorated[];
  readonly components: readonly Component[];
  /** The project's own, by their name in templates. */
  readonly pipes: ReadonlyMap<string, ts.ClassDeclaration>;
  /** Whether a type tells that a value is never `null`. */
  readonly checksNull: boolean;
  readonly preservesWhitespace: boolean;
  readonly hasWebComponents: boolean;
  fileOf(node: ts.Node): TextFile | undefined;
}

export async function readSources(paths: readonly string[], config: Config): Promise<Sources> {
  const files = new Map<string, TextFile>();
  for (const path of paths.filter((each) => each.endsWith('.ts')))
    files.set(path, await readTextFile(path, config.encoding));

  const { options, preservesWhitespace } = compilerSettings(config.folder);
  const host = ts.createCompilerHost(options, true);
  host.readFile = (path) => files.get(portablePath(path))?.text ?? ts.sys.readFile(path);
  const program = ts.createProgram(
    [...files.keys()].map((path) => resolve(path)),
    options,
    host,
  );
  const checker = program.getTypeChecker();

  const scripts: Script[] = [];
  const components: Component[] = [];
  for (const file of files.values()) {
    const source = requireParsed(program, file.path);
    scripts.push({ file, source });
    components.push(...(await readComponents(source, file, config.encoding)));
  }
  const classes = scripts.flatMap(({ source }) => decoratedClasses(source));
  const pipes = new Map<string, ts.ClassDeclaration>();
  for (const { kind, metadata, declaration } of classes) {
    const name = kind === 'Pipe' && metadata && property(metadata, 'name');
    if (name && ts.isStringLiteralLike(name)) pipes.set(name.text, declaration);
  }
  const isStrictByDefault = parseInt(ts.versionMajorMinor) >= 6;
  const checksNull = options.strictNullChecks ?? options.strict ?? isStrictByDefault;
  const fileOf = (node: ts.Node): TextFile | undefined =>
    files.get(portablePath(node.getSourceFile().fileName));
  const hasWebComponents = scripts.some(({ file }) => file.text.includes('CUSTOM_ELEMENTS_SCHEMA'));
  return {
    hasWebComponents,
    program,
    checker,
    scripts,
    classes,
    components,
    pipes,
    checksNull,
    preservesWhitespace,
    fileOf,
  };
}

function compilerSettings(folder: string): {
  options: ts.CompilerOptions;
  preservesWhitespace: boolean;
} {
  const find = (name: string): string | undefined =>
    ts.findConfigFile(resolve(folder), ts.sys.fileExists, name);
  const own = resolve(folder, 'tsconfig.app.json');
  const path = ts.sys.fileExists(own) ? own : (find('tsconfig.json') ?? find('tsconfig.base.json'));
  const texts: string[] = [];
  const readFile = (file: string): string | undefined => {
    texts.push(ts.sys.readFile(file) ?? '');
    return ts.sys.readFile(file);
  };
  const { config = {}, error } = path ? ts.readConfigFile(path, readFile) : {};
  if (error) {
    const problem = ts.flattenDiagnosticMessageText(error.messageText, ' ');
    throw new I18nError('invalid-config', `${portablePath(path ?? '')}: ${problem} Mend it first.`);
  }
  const host = { ...ts.sys, readFile, readDirectory: (): string[] => [] };
  const options: ts.CompilerOptions = {
    ...ts.parseJsonConfigFileContent(config, host, dirname(path ?? '')).options,
    target: ts.ScriptTarget.Latest,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
  };
  // The file that is read first extends the others, and so decides.
  const setting = /(?:^|[{,])\s*"preserveWhitespaces"\s*:\s*(\w+)/m.exec(texts.join('\n'));
  return { options, preservesWhitespace: setting?.[1] === 'true' };
}

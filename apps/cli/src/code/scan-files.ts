import { I18nError } from 'ngx-i18n-store/messages';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';
import { errorAt } from '../files/file-error';
import { portablePath } from '../files/portable-path';
import { readTextFile } from '../files/text-file';
import type { Terminal } from '../program/terminal';
import type { Config } from '../project/config';
import { isGeneratedTypes } from '../types/print-types';
import { CodeModel } from './code-model';
import { Findings } from './findings';
import { scanScript } from './scan-script';
import { scanTemplate } from './scan-template';

/** All of the standard library that it takes to follow a constant. */
const GLOBALS = 'declare const Object: { freeze<T>(value: T): T };';

const WHOLE_FILE = { firstLine: 1, fileOffset: (offset: number): number => offset };

/** The project's scripts, for questions that go beyond keys. */
export interface ReadCode {
  /** How many scripts and templates there are. */
  readonly files: number;
  readonly sources: readonly ts.SourceFile[];
  readonly checker: ts.TypeChecker;
  readonly model: CodeModel;
}

export async function scanFiles(
  paths: readonly string[],
  config: Config,
  terminal: Terminal,
): Promise<{ findings: Findings; code: ReadCode }> {
  const findings = new Findings();
  const code = await readCode(paths, config, terminal, () => findings);
  findings.files = code.files;
  return { findings, code };
}

/**
 * Scans each script, with its components' templates, into the findings that `findingsOf` gives for it.
 * That is asked without a script for a template that belongs to no component.
 */
export async function readCode(
  paths: readonly string[],
  config: Config,
  terminal: Terminal,
  findingsOf: (source?: ts.SourceFile) => Findings,
): Promise<ReadCode> {
  const read = async (path: string): Promise<string> =>
    (await readTextFile(path, config.encoding)).text;
  const readPage = async (path: string, findings: Findings): Promise<string> => {
    const text = await read(path);
    addKeysInComments(text, findings);
    return text;
  };
  const pages = new Set(paths.filter((path) => path.endsWith('.html')));
  const scripts = new Map<string, string>();
  for (const path of paths.filter((each) => !pages.has(each))) {
    const text = await read(path);
    // That file spells every key, whether it is used or not.
    if (!isGeneratedTypes(text)) scripts.set(path, text);
  }
  const files = pages.size + scripts.size;

  const program = createProgram(scripts, config.folder);
  const checker = program.getTypeChecker();
  const model = new CodeModel(checker);
  const options = { routeTitles: config.routeTitles ?? true };
  const sources: ts.SourceFile[] = [];
  for (const file of scripts.keys()) {
    terminal.progress('Reading the code', sources.length, scripts.size);
    const source = requireParsed(program, file);
    sources.push(source);
    const findings = findingsOf(source);
    addKeysInComments(source.text, findings);
    for (const template of scanScript(source, file, model, findings, options)) {
      if ('url' in template) {
        const page = portablePath(dirname(file), template.url);
        pages.delete(page);
        scanTemplate(
          { ...template, file: page, text: await readPage(page, findings), ...WHOLE_FILE },
          findings,
        );
      } else {
        scanTemplate({ ...template, file }, findings);
      }
    }
  }
  for (const file of pages) {
    const findings = findingsOf();
    scanTemplate({ file, text: await readPage(file, findings), ...WHOLE_FILE }, findings);
  }
  return { files, sources, checker, model };
}

/** A script of a program. If it had a part that could not be parsed, the keys there would look unused. */
export function requireParsed(program: ts.Program, file: string): ts.SourceFile {
  const source = program.getSourceFile(resolve(file));
  if (!source) {
    throw new I18nError('invalid-config', `${file} is not TypeScript or HTML. Narrow "code".`);
  }
  const [error] = program.getSyntacticDiagnostics(source);
  if (!error) return source;
  const problem = `${ts.flattenDiagnosticMessageText(error.messageText, ' ')} Mend the code first.`;
  throw errorAt('invalid-code', file, source.text, error.start, problem);
}

/** Transloco's keys manager takes `t(a.b, a.c)` in a comment for a use of those keys. */
function addKeysInComments(text: string, findings: Findings): void {
  const marks = [...text.matchAll(/(?:\*|<!--)\s*t\(([^()'"]+)\)/g)];
  for (const key of marks.flatMap(([, keys = '']) => keys.split(',')))
    findings.literals.add(key.trim());
}

/** A program of the project's own files only: following names needs no library's types. */
function createProgram(scripts: Map<string, string>, folder: string): ts.Program {
  const options: ts.CompilerOptions = {
    ...pathAliases(folder),
    target: ts.ScriptTarget.Latest,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    allowJs: true,
    noLib: true,
    noResolve: true,
    types: [],
  };
  const host = ts.createCompilerHost(options, true);
  const files = new Map([...scripts, ['i18n-store-globals.d.ts', GLOBALS]]);
  host.readFile = (path) => files.get(portablePath(path));
  host.fileExists = (path) => files.has(portablePath(path));
  const rootNames = [...files.keys()].map((path) => resolve(path));
  return ts.createProgram({ rootNames, options, host });
}

function pathAliases(folder: string): ts.CompilerOptions | undefined {
  const path = ts.findConfigFile(resolve(folder), ts.sys.fileExists);
  if (!path) return undefined;
  const { config } = ts.readConfigFile(path, ts.sys.readFile);
  const host = { ...ts.sys, readDirectory: (): string[] => [] };
  return ts.parseJsonConfigFileContent(config ?? {}, host, dirname(path)).options;
}

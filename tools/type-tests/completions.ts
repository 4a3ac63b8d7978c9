import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';

/** What an editor offers at the end of `before`, the first time that it stands in a file. */
export function completions(file: string, before: string): string[] {
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => ({
      strict: true,
      module: ts.ModuleKind.Preserve,
      resolveJsonModule: true,
      types: [],
    }),
    getScriptFileNames: () => [resolve(file)],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ''),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const position = readFileSync(file, 'utf8').indexOf(before) + before.length;
  return (
    service
      .getCompletionsAtPosition(resolve(file), position, {})
      ?.entries.map(({ name }) => name) ?? []
  );
}

import { performCompilation, readConfiguration } from '@angular/compiler-cli';
import { resolve } from 'node:path';
import ts from 'typescript';

export interface Problem {
  readonly file: string;
  /** From 1. */
  readonly line: number;
  readonly message: string;
}

/** Type-checks files and their templates as an application would: against the built package. */
export function compile(files: readonly string[], overrides: ts.CompilerOptions = {}): Problem[] {
  const { options } = readConfiguration('tsconfig.base.json');
  const { program, diagnostics } = performCompilation({
    rootNames: files.map((file) => resolve(file)),
    options: { ...options, paths: {}, noEmit: true, ...overrides },
    // The default stops before the templates once TypeScript has found an error.
    gatherDiagnostics: (angular) => [
      ...angular.getTsSyntacticDiagnostics(),
      ...angular.getTsSemanticDiagnostics(),
      ...angular.getNgSemanticDiagnostics(),
    ],
  });
  if (!program)
    throw new Error(
      diagnostics
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
        .join('\n'),
    );
  return diagnostics
    .filter(({ category }) => category === ts.DiagnosticCategory.Error)
    .map(({ file, start = 0, messageText }) => ({
      file: file?.fileName ?? '',
      line: (file?.getLineAndCharacterOfPosition(start).line ?? -1) + 1,
      message: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }));
}

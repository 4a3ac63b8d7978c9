import type { Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { SourceFile } from '../code/source-file';

/**
 * Has an Express server answer 404 for a dictionary that it lacks. Left to the application, a
 * wildcard route could answer with a page, which is a failure and not an absent file.
 */
export function answerAbsentDictionaries(tree: Tree, serverEntry: string): void {
  if (!tree.exists(serverEntry)) return;
  const file = new SourceFile(tree, serverEntry);
  const use = file.calls('static')[0]?.parent;
  // Under a path of its own, the files have other URLs than the default ones.
  const isPlain = use && ts.isCallExpression(use) && use.arguments.length === 1;
  if (!isPlain || !ts.isExpressionStatement(use.parent) || file.text.includes('/i18n')) return;
  const indent = /[ \t]*$/.exec(file.text.slice(0, use.getStart()))?.[0] ?? '';
  const lines = [
    '/**',
    ' * A dictionary that is not among the files is absent, and no page.',
    ' */',
    `${use.expression.getText()}('/i18n', (req, res) => {`,
    '  res.sendStatus(404);',
    '});',
  ];
  file.insert(use.parent.end, `\n\n${lines.map((line) => indent + line).join('\n')}`);
  file.save();
}

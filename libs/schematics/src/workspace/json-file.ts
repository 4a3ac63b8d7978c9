import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import { type JSONPath, modify, parse, type ParseError, printParseErrorCode } from 'jsonc-parser';
import { TextFile } from './text-file';

/** A space for a byte-order mark keeps every position as it is. */
const withoutMark = (file: TextFile): string => file.text.replace(/^\uFEFF/, ' ');

/** The value of a JSON file, which may have comments; `undefined` if there is no such file. */
export function readJson<T>(tree: Tree, path: string): T | undefined {
  if (!tree.exists(path)) return undefined;
  const errors: ParseError[] = [];
  const text = withoutMark(new TextFile(tree, path));
  const value = parse(text, errors, { allowTrailingComma: true });
  if (!errors[0]) return value;
  const line = text.slice(0, errors[0].offset).split('\n').length;
  const problem = printParseErrorCode(errors[0].error);
  throw new SchematicsException(`${path}:${line} is not JSON (${problem}). Mend it and run again.`);
}

/** Sets one value, and leaves the rest of the file as it is. */
export function setJson(tree: Tree, path: string, at: JSONPath, value: unknown): void {
  const file = new TextFile(tree, path);
  const indent = /^[ \t]+/m.exec(file.text)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: indent[0] === ' ', tabSize: indent.length };
  for (const edit of modify(withoutMark(file), at, value, { formattingOptions }))
    file.splice(edit.offset, edit.offset + edit.length, edit.content);
  file.save();
}

/** Writes a JSON file, unless it is there already. */
export function createJson(tree: Tree, path: string, value: unknown): void {
  if (!tree.exists(path)) tree.create(path, `${JSON.stringify(value, null, 2)}\n`);
}

import { posix } from 'node:path';
import { TextFile } from '../workspace/text-file';
import { type SourceFile, textOf, valueOf } from './source-file';

/** A component's template: the file that holds it, and where it starts there. */
export interface Template {
  readonly file: TextFile;
  readonly start: number;
  readonly text: string;
}

/** The templates of the components in a file. One that is inline comes with its quotes. */
export function templatesOf(source: SourceFile): Template[] {
  return source.calls('Component').flatMap(({ arguments: [metadata] }) => {
    const inline = valueOf(metadata, 'template');
    if (inline) return { file: source, start: inline.getStart(), text: inline.getText() };
    const url = textOf(metadata, 'templateUrl');
    if (!url) return [];
    const file = new TextFile(source.tree, posix.join(posix.dirname(source.path), url));
    return { file, start: 0, text: file.text };
  });
}

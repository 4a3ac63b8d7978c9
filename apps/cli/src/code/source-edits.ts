import { changeText, type TextFile } from '../files/text-file';
import { withoutMessages, type Proposal } from '../gate/proposal';
import { Edits } from './edits';

/** The edits of one run to the project's scripts and templates. */
export class SourceEdits {
  private readonly files = new Map<string, { file: TextFile; edits: Edits }>();

  of(file: TextFile): Edits {
    const known = this.files.get(file.path) ?? { file, edits: new Edits(file.text) };
    this.files.set(file.path, known);
    return known.edits;
  }

  /** Each file that changes, with its new text. */
  results(): { file: TextFile; text: string }[] {
    return [...this.files.values()]
      .map(({ file, edits }) => ({ file, text: edits.apply() }))
      .filter(({ file, text }) => text !== file.text)
      .sort((a, b) => (a.file.path < b.file.path ? -1 : 1));
  }

  async changes(): Promise<Proposal[]> {
    const changes = await Promise.all(
      this.results().map(({ file, text }) => changeText(file, text)),
    );
    return changes.flat().map(withoutMessages);
  }
}

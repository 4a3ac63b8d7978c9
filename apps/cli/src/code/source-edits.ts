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

  async changes(): Promise<Proposal[]> {
    const changes = await Promise.all(
      [...this.files.values()]
        .sort((a, b) => (a.file.path < b.file.path ? -1 : 1))
        .map(({ file, edits }) => changeText(file, edits.apply())),
    );
    return changes.flat().map(withoutMessages);
  }
}

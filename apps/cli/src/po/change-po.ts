import type { Catalogue } from 'ngx-i18n-store/formats';
import { I18nError } from 'ngx-i18n-store/messages';
import { changeText, type TextFile } from '../files/text-file';
import type { FileChange } from '../files/write-changes';
import { propose, type Asked, type Proposal } from '../gate/proposal';
import type { PoTarget } from './po-target';
import { updatePo } from './write-po';

/** The change that makes a PO file hold a catalogue. */
export async function changePo(
  file: TextFile,
  target: PoTarget,
  catalogue: Catalogue,
  asked: Asked = {},
): Promise<Proposal[]> {
  const { textIn, reworded } = updatePo(target, catalogue);
  const changeIn = async (encoding: string): Promise<FileChange[]> =>
    changeText({ ...file, encoding }, textIn(encoding) ?? file.text);
  // PO has no escape for a character that its charset lacks, so the file then becomes UTF-8.
  let warning: string | undefined;
  const changes = await changeIn(file.encoding).catch((error: unknown) => {
    if (!(error instanceof I18nError) || error.code !== 'unwritable-text') throw error;
    warning = `${file.path} becomes UTF-8, since ${file.encoding} cannot hold all of its texts.`;
    return changeIn('utf-8');
  });
  const { replace = new Set<string>() } = asked;
  const traits = {
    holds: 'catalogue',
    asked: { ...asked, replace: replace === 'all' ? replace : new Set([...replace, ...reworded]) },
    encoding: file.encoding,
    warning,
  } as const;
  return changes.map((change) => propose(change, traits));
}

import { I18nError } from 'ngx-i18n-store/messages';
import { clearLeftovers } from '../files/leftovers';
import { MAX_BYTES } from '../files/read-bytes';
import { appendText, pendingChanges, writeChanges } from '../files/write-changes';
import { count, firstFew, quoted } from '../program/phrases';
import type { Terminal } from '../program/terminal';
import { differencesOf, lossesOf, type Difference, type Loss } from './compare';
import type { Proposal } from './proposal';
import { readVersions } from './read-versions';

export interface GateOptions {
  /** Compares and reports, but writes nothing. */
  readonly dryRun?: boolean;
  readonly allowLoss?: boolean;
}

export interface Passage {
  /** The changes that made a difference. */
  readonly changes: readonly Proposal[];
  readonly differences: readonly Difference[];
}

const CAUSES: Record<Loss['cause'], string> = {
  replaced: 'would be replaced, though the command did not know of them',
  removed: 'would be removed, though the command was not asked to',
  'most-removed': 'would be removed, which is most of the file',
};

/** Stops a run whose changes would destroy text. */
export class LossError extends I18nError {
  constructor(readonly losses: readonly Loss[]) {
    const lines = losses.map(({ path, cause, keys }) => {
      return `${path}: ${count(keys.length, 'text')} ${CAUSES[cause]}: ${firstFew(quoted(keys))}.`;
    });
    const remedies = [
      losses.some(({ cause }) => cause === 'most-removed') &&
        'Check that the source language is right and its file complete.',
      losses.some(({ cause }) => cause !== 'most-removed') &&
        'If a translator typed them, take that file in with convert first. If it changed during this run, run again.',
      'To give these texts up, pass --allow-loss.',
    ];
    const remedy = remedies.filter(Boolean).join(' ');
    super('would-lose-text', ['Nothing was written.', ...lines, remedy].join('\n'));
  }
}

/**
 * The only way to the disk. It reads each file before and after its change, message by message, and
 * writes either all of the files or none.
 */
export async function passGate(
  proposals: readonly Proposal[],
  options: GateOptions,
  terminal: Terminal,
): Promise<Passage> {
  requireOneChangeEach(proposals);
  const changes = pendingChanges(proposals);
  const differences: Difference[] = [];
  const losses: Loss[] = [];
  for (const [index, change] of changes.entries()) {
    if (change.holds === 'nothing') continue;
    terminal.progress('Comparing files', index, changes.length);
    const found = await compare(change);
    differences.push(...found.differences);
    losses.push(...found.losses);
  }
  if (losses.length && !options.allowLoss) throw new LossError(losses);
  if (!options.dryRun) {
    clearLeftovers(proposals.map(({ path }) => path));
    writeChanges(changes);
  }
  return { changes, differences };
}

/** The one write that does not wait for the end of a run. It only adds, and so can lose nothing. */
export function appendToJournal(path: string, text: string): void {
  appendText(path, text);
}

async function compare(proposal: Proposal): Promise<{ differences: Difference[]; losses: Loss[] }> {
  // Each read of a large file's bytes inflates them, and the copy reads them once.
  const change = { ...proposal };
  const { path, bytes, asked } = change;
  if (bytes && bytes.length > MAX_BYTES) {
    const problem = `${path} would be over 100 MB, and could not be read again. Put {language} into its name, or split the project.`;
    throw new I18nError('file-too-large', problem);
  }
  const versions = await readVersions(change);
  return { differences: differencesOf(path, versions), losses: lossesOf(path, versions, asked) };
}

/** Of two changes to one file, the later would undo the earlier. */
function requireOneChangeEach(proposals: readonly Proposal[]): void {
  const seen = new Set<string>();
  for (const { path } of proposals) {
    if (seen.has(path)) {
      const problem = `${path} would be written twice, for two languages or scopes. Give each its own file.`;
      throw new I18nError('ambiguous-input', problem);
    }
    seen.add(path);
  }
}

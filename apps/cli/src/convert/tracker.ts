import type { UnitState } from 'ngx-i18n-store/formats';
import { posix } from 'node:path';
import { detached } from './detached';
import type { Text } from './history';
import type { SentTexts } from './sent-texts';
import type { Cell, Table } from './table';

/** `out`: from the project to translators. `in`: from them into the project. Or between other files. */
export type Direction = 'out' | 'in' | 'other';

/** The states that go on record. A text in any other leaves as translated. */
const NOTED_STATES: readonly UnitState[] = ['needs-review', 'reviewed', 'final'];

/** One language of one file that has come back. */
interface Return {
  readonly language: string;
  readonly name: string;
  readonly bits: number;
  readonly round: number;
  readonly isInPlace?: true;
  readonly path?: string;
  readonly taken: Text[];
  readonly replaced: Text[];
}

/** Compares the texts of one conversion with those that were sent before, and notes them. */
export class Tracker {
  private readonly returns = new Map<string, Return>();

  constructor(
    private readonly table: Table,
    private readonly sent: SentTexts,
    readonly direction: Direction,
    private readonly projectFolder: string,
  ) {}

  /** Whether the texts of a language come back from an export that is on record. */
  follows(language: string): boolean {
    return this.direction === 'in' && this.sent.knows(language);
  }

  /** Whether a text was in a cell's file when that left: surely, or only by some of its fitting origins. */
  wasSent(language: string, cell: Cell, key: string, text: string): 'yes' | 'maybe' | 'no' {
    const { bits } = this.returnOf(language, cell);
    const shared = this.sent.of(language).holdersOf(key, text) & bits;
    if (shared === bits) return 'yes';
    return shared ? 'maybe' : 'no';
  }

  /** Whether the project has a text from a translator's file. */
  cameBack(language: string, key: string, text: string): boolean {
    return this.sent.of(language).cameBack(key, text);
  }

  /** The state that a cell's text had when its file left. */
  sentState(language: string, cell: Cell, key: string): UnitState {
    const history = this.sent.of(language);
    const { bits, round, isInPlace } = this.returnOf(language, cell);
    // A PO file has no state for "untouched", so a copy must not undo what another copy has flagged.
    const isCopy = this.table.stamps.has(cell.file) && !isInPlace;
    const origin = (isCopy && history.exportOf(round)) || bits;
    const wasIn = (state: UnitState): boolean =>
      !!(history.holdersOf(key, inState(cell, state)) & origin);
    return NOTED_STATES.find(wasIn) ?? 'translated';
  }

  /** Whether the source text of a key has changed since a cell's file left. */
  hasNewSource(
    language: string,
    cell: Cell,
    key: string,
    source: string,
    sourceLanguage: string,
  ): boolean {
    if (!this.follows(language) || !this.sent.knows(sourceLanguage)) return false;
    const { round } = this.returnOf(language, cell);
    const sources = this.sent.of(sourceLanguage);
    const bits = sources.ofRound(round);
    return bits !== 0 && !(sources.holdersOf(key, source) & bits);
  }

  /** Whether a text in an earlier export may be written over: it is none that a translator typed. */
  mayReplace(path: string, language: string, key: string, old: string | undefined): boolean {
    if (this.direction !== 'out' || !this.sent.knows(language)) return true;
    const history = this.sent.of(language);
    const name = posix.basename(path);
    const bits = history.lastIfOf(name, this.roundInPlace(path)) || history.named(name);
    return old !== undefined && !!(history.holdersOf(key, old) & bits);
  }

  /** Whether a text in an earlier export is on record as one that came from the project. */
  wasExported(path: string, language: string, key: string, text: string | undefined): boolean {
    const isOnRecord = this.direction === 'out' && this.sent.knows(language);
    return isOnRecord && this.mayReplace(path, language, key, text);
  }

  /** What a PO file that this export changes is to say of it. */
  stampFor(path: string): string | undefined {
    return this.direction === 'out' ? `${this.sent.nextRound} ${this.nameOf(path)}` : undefined;
  }

  /** Whether a text in an earlier export awaits review because it left so, and not by a translator's word. */
  leftForReview(path: string, language: string, key: string, cell: Cell): boolean {
    return this.wasExported(path, language, key, inState(cell, 'needs-review'));
  }

  noteTaken(language: string, cell: Cell, key: string, replaced: string | undefined): void {
    if (!this.follows(language)) return;
    const entry = this.returnOf(language, cell);
    entry.taken.push([key, cell.message], ...stateRecord(key, cell));
    if (replaced === cell.message) {
      entry.replaced.push([key, inState(cell, this.sentState(language, cell, key))]);
    } else if (replaced !== undefined) {
      entry.replaced.push([key, detached(replaced)]);
    }
  }

  /** Records what was taken, so that further edits in the same file are no conflict. */
  recordReturns(): void {
    // Each entry may push the oldest file out, which would shift the bits of the next.
    for (const language of new Set([...this.returns.values()].map((entry) => entry.language))) {
      const entries = [...this.returns.values()].filter(
        (entry) => entry.language === language && entry.taken.length,
      );
      if (!entries.length) continue;
      this.sent.update(language, (history) => {
        for (const { name, round, isInPlace, path, taken, bits, replaced } of entries)
          history.add({ name, round, isInPlace, path }, taken, bits, replaced);
      });
    }
  }

  /** @param pathOf The file that each language goes to. */
  recordExport(languages: readonly string[], pathOf: (language: string) => string): void {
    const { nextRound } = this.sent;
    for (const language of languages) {
      const own = this.roundInPlace(pathOf(language));
      const name = posix.basename(pathOf(language));
      const states = [...this.table.rows.values()].flatMap(({ key, cells }) =>
        stateRecord(key, cells.get(language)),
      );
      const texts = [...this.textsOf(language), ...states];
      this.sent.update(language, (history) =>
        history.add({ name, round: own ?? nextRound, isInPlace: own ? true : undefined }, texts),
      );
    }
  }

  private returnOf(language: string, { file }: Cell): Return {
    const name = posix.basename(file);
    let entry = this.returns.get(`${language} ${name}`);
    if (!entry) {
      const history = this.sent.of(language);
      const path = this.table.stamps.has(file) ? this.nameOf(file) : undefined;
      const round = this.roundInPlace(file) ?? 0;
      const bits = history.lastIfOf(name, round);
      const origin = bits
        ? ({ bits, round, isInPlace: true } as const)
        : history.originOf({ name, path }, this.textsOf(language, name));
      entry = { language, name, path, ...origin, taken: [], replaced: [] };
      this.returns.set(`${language} ${name}`, entry);
    }
    return entry;
  }

  /**
   * The export of a PO file that still lies where that put it. Translators edit such a file in
   * place, so even a return to an earlier wording is an edit, and no sign of an old copy.
   */
  private roundInPlace(path: string): number | undefined {
    const [, round, name] = /^(\d+) (.+)$/.exec(this.table.stamps.get(path) ?? '') ?? [];
    return name === this.nameOf(path) ? Number(round) : undefined;
  }

  private nameOf(path: string): string {
    return posix.relative(this.projectFolder, path);
  }

  private textsOf(language: string, name?: string): Text[] {
    return [...this.table.rows.values()].flatMap(({ key, cells }): Text[] => {
      const cell = cells.get(language);
      return cell && (!name || cell.file.endsWith(name)) ? [[key, cell.message]] : [];
    });
  }
}

/** A state is recorded as one more text of its key. */
function stateRecord(key: string, cell: Cell | undefined): Text[] {
  return cell?.state && NOTED_STATES.includes(cell.state) ? [[key, inState(cell, cell.state)]] : [];
}

function inState({ message }: Cell, state: UnitState): string {
  return `${state}\0${message}`;
}

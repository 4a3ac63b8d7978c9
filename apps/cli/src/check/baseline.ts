import { I18nError } from 'ngx-i18n-store/messages';
import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { isObject, parseJson } from '../dictionaries/parse-json';
import { portablePath } from '../files/portable-path';
import { readTextFile } from '../files/text-file';
import { withoutMessages, type Proposal } from '../gate/proposal';
import type { Problem } from './problem';

/**
 * `i18n-store.baseline.json` lists the hard-coded texts that a project knows of, by file. It holds no
 * line numbers, so that an edit elsewhere in a file makes no text new.
 */
export class Baseline {
  readonly path: string;

  constructor(private readonly folder: string) {
    this.path = portablePath(folder, 'i18n-store.baseline.json');
  }

  /** The problems that it does not list, and how many of its entries the code no longer has. */
  async compare(problems: readonly Problem[]): Promise<{ fresh: Problem[]; gone: number }> {
    const known = await this.read();
    const fresh = problems.filter(({ file, key }) => {
      const texts = known.get(this.nameOf(file)) ?? [];
      const index = texts.findIndex((text) => plain(`${text}`) === plain(key));
      if (index >= 0) texts.splice(index, 1);
      return index < 0;
    });
    return { fresh, gone: [...known.values()].flat().length };
  }

  /** The change that makes it list these problems and no others. */
  update(problems: readonly Problem[]): Proposal {
    const names = [...new Set(problems.map(({ file }) => file))].sort();
    const textsOf = (name: string): string[] =>
      problems
        .filter(({ file }) => file === name)
        .map(({ key }) => key)
        .sort();
    const files = Object.fromEntries(names.map((name) => [this.nameOf(name), textsOf(name)]));
    const text = `${JSON.stringify({ version: 1, files }, null, 2)}\n`;
    return withoutMessages({ path: this.path, bytes: Buffer.from(text) });
  }

  private async read(): Promise<Map<string, unknown[]>> {
    if (!existsSync(this.path)) return new Map();
    const stored = parseJson(await readTextFile(this.path));
    const files = isObject(stored) && stored['version'] === 1 ? stored['files'] : undefined;
    if (isObject(files) && Object.values(files).every(Array.isArray))
      return new Map(Object.entries(files as Record<string, unknown[]>));
    const problem = `${this.path} is not a baseline of version 1. Restore it, or write it anew with check --update-baseline.`;
    throw new I18nError('invalid-config', problem);
  }

  private nameOf(file: string): string {
    return posix.relative(this.folder, file);
  }
}

/** An editor may save an accent or a space in another way. */
function plain(text: string): string {
  return text.normalize().replace(/\s+/g, ' ').trim();
}

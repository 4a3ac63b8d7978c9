import { gzipSync } from 'node:zlib';
import { globToRegExp } from '../../code/key-usage';
import { scanApplication } from '../../code/scan-code';
import type { DictionaryFolder } from '../../dictionaries/dictionary-folder';
import { count, firstFew } from '../../program/phrases';
import type { Terminal } from '../../program/terminal';
import type { Config } from '../../project/config';
import { type BuiltDictionary, contentHash } from '../built-dictionary';
import { createKeyFinder } from './key-finder';
import { type Plan, planParts } from './plan-parts';
import { type PartFiles, printParts } from './print-parts';

/** What the manifest says of the split. A loader that does not know it reads the whole files. */
export interface SplitLayout {
  readonly version: 1;
  readonly routes: Record<string, readonly number[]>;
  readonly hashes: Record<string, string>;
}

/** The gzipped bytes that a visitor of a route fetches. */
interface RouteSize {
  readonly route: string;
  readonly before: number;
  readonly after: number;
}

export interface Split {
  readonly layout: SplitLayout;
  readonly files: ReadonlyMap<string, Buffer>;
  readonly sizes: readonly RouteSize[];
  readonly lines: readonly string[];
  readonly warnings: readonly string[];
}

export function partFileName(language: string, part: number | 'rest', hash: string): string {
  return `${language}.${part}.${hash}.json`;
}

/** Cuts each language's root dictionary into the parts that the shell and the lazy routes read. */
export async function splitRoot(
  roots: ReadonlyMap<string, BuiltDictionary>,
  folder: DictionaryFolder,
  config: Config,
  terminal: Terminal,
): Promise<Split> {
  const finder = createKeyFinder(folder);
  const pins = (config.shellKeys ?? []).map((glob) => {
    const pattern = globToRegExp(glob);
    const keys = finder.all.filter((key) => pattern.test(key));
    // A key that has no message is pinned too, and so is the knowledge that a branch has no further keys.
    const marker = /^[^*]*$|^[^*]+\.(?=\*$)/.exec(glob)?.[0];
    return { glob, keys, marker };
  });
  const application = await scanApplication(config, terminal);
  const plan = planParts(
    application,
    finder,
    pins.flatMap(({ keys, marker }) => keys.concat(marker ?? [])),
  );

  const files = new Map<string, Buffer>();
  const hashes: Record<string, string> = {};
  let largest: { language: string; whole: Buffer; parts: PartFiles } | undefined;
  for (const [language, { messages, bytes }] of roots) {
    const parts = printParts(plan, messages);
    // The rest holds all messages and their parts, so it changes whenever any file does.
    const hash = contentHash(parts.get('rest') ?? bytes);
    hashes[language] = hash;
    for (const [part, content] of parts) files.set(partFileName(language, part, hash), content);
    if (bytes.length > (largest?.whole.length ?? 0)) largest = { language, whole: bytes, parts };
  }

  const sizes = largest ? measure(plan, largest.whole, largest.parts) : [];
  const column = (bytes: number): string => bytes.toLocaleString('en').padStart(9);
  const lines = [
    `Split into the shell and ${count(plan.parts.length - 1, 'part')}. Gzipped bytes in "${largest?.language}", before and after:`,
    ...sizes.map(({ route, before, after }) => `${column(before)} ${column(after)}  ${route}`),
  ];
  const unclaimed = [...(roots.get(largest?.language ?? '')?.messages.keys() ?? [])].filter(
    (key) => !plan.parts.some((part) => part.has(key)),
  );
  if (unclaimed.length) {
    lines.push(
      `No code names ${count(unclaimed.length, 'key')}: ${firstFew(unclaimed, 5)}. A page that shows one fetches all of the text, so list those that come from data under "shellKeys".`,
    );
  }
  const warnings = pins
    .filter(({ glob, keys }) => !keys.length && glob.includes('*'))
    .map(({ glob }) => `"${glob}" in "shellKeys" matches no key. Check its spelling.`);
  if (plan.unfollowed.length) {
    warnings.push(
      `These routes wait for all of the text, since their path or their code is known only at run time: ${firstFew(
        plan.unfollowed.map((path) => `/${path}`),
        10,
      )}.`,
    );
  }
  const layout: SplitLayout = { version: 1, routes: Object.fromEntries(plan.routes), hashes };
  return { layout, files, sizes, lines, warnings };
}

function measure({ routes, unfollowed }: Plan, whole: Buffer, parts: PartFiles): RouteSize[] {
  const before = gzipSync(whole).length;
  const sizes = new Map([...parts].map(([part, content]) => [part, gzipSync(content).length]));
  const sum = (list: readonly (number | 'rest')[]): number =>
    list.reduce<number>((total, part) => total + (sizes.get(part) ?? 0), 0);
  return [
    ...[...routes].map(([path, needed]) => ({
      route: `/${path}`,
      before,
      after: sum([0, ...needed]),
    })),
    ...unfollowed.map((path) => ({ route: `/${path}`, before, after: sum([0, 'rest']) })),
  ];
}

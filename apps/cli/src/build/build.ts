import { I18nError } from 'ngx-i18n-store/messages';
import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { isObject, parseJson } from '../dictionaries/parse-json';
import { portablePath } from '../files/portable-path';
import { readTextFile } from '../files/text-file';
import type { FileChange } from '../files/write-changes';
import { withoutMessages } from '../gate/proposal';
import { parentsOf } from '../languages/language-tag';
import { Languages } from '../languages/languages';
import type { Outcome } from '../program/outcome';
import { count } from '../program/phrases';
import type { Terminal } from '../program/terminal';
import { readConfig, type ProjectOptions } from '../project/config';
import { readDictionaries } from '../project/project';
import { addPreload } from './add-preload';
import { buildDictionary, type BuiltDictionary, contentHash } from './built-dictionary';
import { partFileName, type SplitLayout, splitRoot } from './split/split-root';

/** Only files that look like our own are ever removed, and only below the output folder. */
const BUILT_FILE = /^(?!.*\.\.)[^/\\].*\.[\da-f]{10}\.json$/;

interface BuildOptions extends ProjectOptions {
  readonly out?: string;
  readonly languages?: string[];
  readonly fill?: boolean;
  readonly fillEmpty?: boolean;
  readonly split?: boolean;
  readonly preload?: string;
  readonly manifestUrl?: string;
  readonly languageKey?: string;
}

export async function build(options: BuildOptions, terminal: Terminal): Promise<Outcome> {
  const config = await readConfig(options);
  const folder = await readDictionaries(config, terminal);
  const out = options.out ?? config.buildFolder ?? portablePath(config.folder, 'dist/i18n');
  const present = folder.scopes.flatMap(({ files }) => [...files.keys()]);
  const all = [...new Set([...folder.languages, ...present])].sort();

  const files = new Map<string, Buffer>();
  const roots = new Map<string, BuiltDictionary>();
  const languages = new Languages(all, config.languageMap).choose(options.languages);
  const names = new Map<string, Record<string, string>>();
  for (const scope of folder.scopes) {
    for (const language of languages) {
      terminal.progress('Building', files.size, folder.scopes.length * languages.length);
      const fallbacks = options.fill ? [...parentsOf(language, all), folder.sourceLanguage] : [];
      if (![language, ...fallbacks].some((each) => scope.files.has(each))) continue;
      const dictionary = buildDictionary(folder, scope, language, fallbacks, options);
      const name = posix.join(scope.name, `${language}.${contentHash(dictionary.bytes)}.json`);
      files.set(name, dictionary.bytes);
      names.set(scope.name, { ...names.get(scope.name), [language]: name });
      if (options.split && !scope.name) roots.set(language, dictionary);
    }
  }

  const split = roots.size ? await splitRoot(roots, folder, config, terminal) : undefined;
  split?.files.forEach((bytes, name) => files.set(name, bytes));
  const manifest = { version: 1, files: Object.fromEntries(names), split: split?.layout };
  const preload = options.preload
    ? await addPreload(portablePath(options.preload), {
        manifest,
        url: options.manifestUrl ?? 'i18n/manifest.json',
        sourceLanguage: folder.sourceLanguage,
        isFilled: !!options.fill,
        key: options.languageKey,
      })
    : undefined;

  const manifestPath = portablePath(out, 'manifest.json');
  const outdated = (await earlierFiles(manifestPath)).filter((name) => !files.has(name));
  // In this order, neither the manifest nor the page ever names a file that is not there.
  const changes: FileChange[] = [
    ...[...files].map(([name, bytes]) => ({ path: portablePath(out, name), bytes })),
    { path: manifestPath, bytes: Buffer.from(JSON.stringify(manifest)) },
    ...(preload?.changes ?? []),
    ...outdated.map((name) => ({ path: portablePath(out, name) })),
  ];
  const size = [...files.values()].reduce((sum, { length }) => sum + length, 0);
  return {
    changes: changes.map(withoutMessages),
    lines: [
      `Built ${count(files.size, 'file')} of ${count(size, 'byte')} in all.`,
      ...(split?.lines ?? []),
      ...(preload?.lines ?? []),
    ],
    data: { manifest, routes: split?.sizes },
    warnings: [...folder.warnings, ...(split?.warnings ?? []), ...(preload?.warnings ?? [])],
  };
}

async function earlierFiles(path: string): Promise<string[]> {
  if (!existsSync(path)) return [];
  const manifest = parseJson(await readTextFile(path));
  if (!isObject(manifest) || manifest['version'] !== 1 || !isObject(manifest['files'])) {
    const problem = `${path} was not written by this command. Choose another --out.`;
    throw new I18nError('would-overwrite', problem);
  }
  const { routes = {}, hashes = {} } = (manifest['split'] ?? {}) as Partial<SplitLayout>;
  const parts = [...new Set([0, 'rest' as const, ...Object.values(routes).flat()])];
  return [
    ...Object.values(manifest['files']).flatMap((files) => Object.values(files ?? {}).map(String)),
    ...Object.entries(hashes).flatMap(([tag, hash]) =>
      parts.map((part) => partFileName(tag, part, hash)),
    ),
  ].filter((name) => BUILT_FILE.test(name));
}

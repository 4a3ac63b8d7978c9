import type { DictionaryFolder, Scope } from '../dictionaries/dictionary-folder';
import { ancestors } from '../dictionaries/message-tree';
import { pluralForm, referencesIn } from '../dictionaries/own-keys';
import { count, firstFew } from '../program/phrases';
import type { Config } from '../project/config';
import type { Findings, KeyUse } from './findings';
import { scopeAliases } from './scope-aliases';

/** Fewer unused keys than this are never much, whatever their share. */
const FEW = 5;

/** How the keys that the code uses compare with those that the source language has. */
export interface KeyUsage {
  /** Every use of a key that has no message. */
  readonly missing: readonly KeyUse[];
  /** The keys of each scope that nothing in the code accounts for. */
  readonly unused: ReadonlyMap<Scope, readonly string[]>;
  /** Present if so much is unaccounted for that the code was probably not understood. */
  readonly doubt?: string;
  readonly warnings: readonly string[];
}

export function keyUsage(findings: Findings, folder: DictionaryFolder, config: Config): KeyUsage {
  const messages = folder.sourceMessages();
  const branches = new Set([...messages.keys()].flatMap(ancestors));
  const patterns = (config.ignoreKeys ?? []).map(globToRegExp);
  const isIgnored = (key: string): boolean => patterns.some((pattern) => pattern.test(key));
  const exists = (key: string, tree: boolean): boolean =>
    messages.has(key) || (tree && branches.has(key));

  const aliases = scopeAliases(findings, folder);
  const uses = findings.keys.flatMap((use) => {
    const spellings = aliases.spellings(use.key, use.scope);
    const found = spellings.filter((key) => exists(key, use.tree));
    return (found.length ? found : spellings.slice(0, 1)).map((key) => ({ ...use, key }));
  });
  const isUsed = usedTest(findings, folder, uses, aliases.spellings, isIgnored);
  const unused = new Map(
    folder.scopes.map((scope) => {
      const keys = [...folder.file(scope).lines.keys()];
      return [scope, keys.filter((key) => !isUsed(scope.prefix + key))];
    }),
  );

  // A scope with a loader of its own keeps its messages where this command cannot see them.
  const elsewhere = findings.scopes
    .filter(({ name, hasLoader }) => hasLoader && !folder.scopes.some((s) => s.name === name))
    .flatMap(({ name, namespace = name }) => (namespace ? `${namespace}.` : []))
    .concat(aliases.elsewhere);
  const missing = uses.filter(
    ({ key, tree, scope }) =>
      !exists(key, tree) &&
      !isIgnored(key) &&
      !elsewhere.some((prefix) => key.startsWith(prefix)) &&
      !(scope !== undefined && aliases.elsewhere.length),
  );
  const doubt = doubtOf(findings, folder, [...unused.values()].flat().length);
  return { missing, unused, doubt, warnings: namespaceWarnings(findings, folder, config) };
}

function usedTest(
  findings: Findings,
  folder: DictionaryFolder,
  uses: readonly KeyUse[],
  spellings: (key: string, scope?: string) => string[],
  isIgnored: (key: string) => boolean,
): (key: string) => boolean {
  const { fragments, dynamic } = findings;
  const literals = [...findings.literals].flatMap((text) => spellings(text));
  const named = new Set([...uses.map(({ key }) => key), ...literals]);
  const trees = new Set(uses.filter(({ tree }) => tree).map(({ key }) => key));
  // Where two unknown parts are joined into a key, any literal may be the first of them.
  if (fragments.joinsUnknowns && dynamic.some(({ prefix }) => !prefix)) {
    for (const literal of literals) trees.add(literal);
  }
  const prefixes = new Set([
    ...dynamic.flatMap(({ prefix, scope }) => spellings(prefix, scope)).filter(Boolean),
    ...[...fragments.starts].flatMap((start) => spellings(start)),
  ]);
  const lengths = [...new Set([...prefixes].map(({ length }) => length))];
  const [ends, middles] = [[...fragments.ends], [...fragments.middles]];
  const isUsed = (key: string): boolean =>
    named.has(key) ||
    isIgnored(key) ||
    lengths.some((length) => prefixes.has(key.slice(0, length))) ||
    ancestors(key).some((branch) => trees.has(branch)) ||
    named.has(pluralForm(key)?.stem.slice(0, -1) ?? key) ||
    ends.some((end) => key.endsWith(end)) ||
    middles.some((middle) => key.includes(middle));

  // What a message in use refers to, in any language, is in use too.
  const references = referencesByKey(folder);
  const pending = [...references.keys()].filter(isUsed);
  for (const key of pending) {
    for (const name of [...(references.get(key) ?? [])].flatMap((each) => spellings(each))) {
      if (!named.has(name)) pending.push(name);
      named.add(name);
    }
  }
  return isUsed;
}

function doubtOf(
  { dynamic, unparsed }: Findings,
  folder: DictionaryFolder,
  unused: number,
): string | undefined {
  if (unparsed[0] && unused)
    return `A template does not parse, so its keys are unknown. ${unparsed[0]}`;
  const total = folder.scopes.reduce((sum, scope) => sum + folder.file(scope).lines.size, 0);
  const blind = dynamic.filter(({ prefix }) => !prefix).map(({ file, line }) => `${file}:${line}`);
  const isMuch = unused >= FEW && unused > total * (blind.length ? 0.25 : 0.5);
  const isAllByGuess = unused > 0 && blind.length > 0 && unused === total;
  if (!isMuch && !isAllByGuess) return undefined;
  const cause = blind.length
    ? `It takes keys from data in ${count(blind.length, 'place')}: ${firstFew(blind, 3)}.`
    : 'It may use a syntax that is not read, or lie outside "code".';
  return `The code accounts for only ${total - unused} of ${count(total, 'key')}. ${cause} List the keys that are in use under "ignoreKeys".`;
}

export function namespaceWarnings(
  findings: Findings,
  folder: DictionaryFolder,
  config: Config,
): string[] {
  return findings.scopes
    .filter(({ name, namespace }) => {
      const configured = config.scopes?.[name]?.namespace ?? name;
      const known = folder.scopes.some((scope) => scope.name === name);
      return known && namespace !== undefined && namespace !== configured;
    })
    .map(({ file, line, name, namespace }) => {
      const setting = JSON.stringify({ scopes: { [name]: { namespace } } });
      return `${file}:${line}: The scope "${name}" has a namespace that the config lacks. Add ${setting} to i18n-store.config.json.`;
    });
}

/** A name may be a key of the message's own scope, or a key in full. */
export function referencesByKey(folder: DictionaryFolder): Map<string, Set<string>> {
  const references = new Map<string, Set<string>>();
  for (const { files, prefix } of folder.scopes) {
    for (const { messages } of files.values()) {
      for (const [key, message] of messages) {
        for (const name of referencesIn(message)) {
          const names = references.get(prefix + key) ?? new Set();
          references.set(prefix + key, names.add(name).add(prefix + name));
        }
      }
    }
  }
  return references;
}

export function globToRegExp(glob: string): RegExp {
  return new RegExp(`^${glob.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*')}$`, 's');
}

import type { DictionaryFolder } from '../dictionaries/dictionary-folder';
import { ancestors } from '../dictionaries/message-tree';
import type { Config } from '../project/config';
import type { Findings, KeyUse } from './findings';

/** How the keys that the code uses compare with those that the source language has. */
export interface KeyUsage {
  /** Every use of a key that has no message. */
  readonly missing: readonly KeyUse[];
  isUsed(key: string): boolean;
  readonly warnings: readonly string[];
}

export function keyUsage(findings: Findings, folder: DictionaryFolder, config: Config): KeyUsage {
  const messages = folder.sourceMessages();
  const patterns = (config.ignoreKeys ?? []).map(globToRegExp);
  const isIgnored = (key: string): boolean => patterns.some((pattern) => pattern.test(key));

  const branches = new Set([...messages.keys()].flatMap(ancestors));
  const trees = new Set(findings.keys.filter(({ tree }) => tree).map(({ key }) => key));
  const prefixes = [...new Set(findings.dynamic.map(({ prefix }) => prefix))].filter(Boolean);
  const named = new Set([...findings.keys.map(({ key }) => key), ...findings.literals]);
  const isUsed = (key: string): boolean =>
    named.has(key) ||
    isIgnored(key) ||
    prefixes.some((prefix) => key.startsWith(prefix)) ||
    ancestors(key).some((branch) => trees.has(branch));

  // What a message in use refers to, in any language, is in use too.
  const references = referencesByKey(folder);
  const pending = [...references.keys()].filter(isUsed);
  for (const key of pending) {
    for (const name of references.get(key) ?? []) {
      if (!named.has(name)) pending.push(name);
      named.add(name);
    }
  }

  // A scope with a loader of its own keeps its messages where this command cannot see them.
  const elsewhere = findings.scopes
    .filter(({ name, hasLoader }) => hasLoader && !folder.scopes.some((s) => s.name === name))
    .flatMap(({ name, namespace = name }) => (namespace ? `${namespace}.` : []));
  const missing = findings.keys.filter(
    ({ key, tree }) =>
      !messages.has(key) &&
      !(tree && branches.has(key)) &&
      !isIgnored(key) &&
      !elsewhere.some((prefix) => key.startsWith(prefix)),
  );
  return { missing, isUsed, warnings: namespaceWarnings(findings, folder, config) };
}

function namespaceWarnings(findings: Findings, folder: DictionaryFolder, config: Config): string[] {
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

function referencesByKey(folder: DictionaryFolder): Map<string, string[]> {
  const references = new Map<string, string[]>();
  for (const { files, prefix } of folder.scopes) {
    for (const [key, message] of [...files.values()].flatMap(({ messages }) => [...messages])) {
      for (const [, name = ''] of message.matchAll(/\{\{\s*([^{}\s]+)\s*\}\}/g)) {
        if (!references.get(prefix + key)?.push(name)) references.set(prefix + key, [name]);
      }
    }
  }
  return references;
}

function globToRegExp(glob: string): RegExp {
  return new RegExp(`^${glob.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*')}$`, 's');
}

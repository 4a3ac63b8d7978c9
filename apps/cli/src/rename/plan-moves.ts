import { I18nError } from 'ngx-i18n-store/messages';
import type { DictionaryFolder, Scope } from '../dictionaries/dictionary-folder';
import { ancestors } from '../dictionaries/message-tree';
import { firstFew, quoted } from '../program/phrases';
import type { Renaming } from './renaming';

/** A key on its way, as the dictionaries of the two scopes spell it. */
export interface Move {
  readonly from: { readonly scope: Scope; readonly key: string };
  readonly to: { readonly scope: Scope; readonly key: string };
}

/** @throws I18nError if there is no such key, or one of the new names is taken. */
export function planMoves(folder: DictionaryFolder, renaming: Renaming): Move[] {
  const keysOf = ({ files }: Scope): string[] => [
    ...new Set([...files.values()].flatMap(({ lines }) => [...lines.keys()])),
  ];
  const scope = folder.scopes.find(
    ({ prefix }) => prefix === `${renaming.from}.` && prefix !== `${renaming.to}.`,
  );
  if (
    scope &&
    keysOf(scope).length &&
    !folder.scopes.some(({ prefix }) => prefix && `${renaming.to}.`.startsWith(prefix))
  ) {
    const problem = `"${renaming.from}" is the namespace of the scope "${scope.name}". Rename its folder and its name in the code, or first make the scope that its keys are to go to.`;
    throw new I18nError('invalid-option', problem);
  }

  const all = folder.scopes.flatMap((own) => keysOf(own).map((key) => ({ scope: own, key })));
  const old = all.filter(({ scope, key }) => renaming.covers(scope.prefix + key));
  if (!old.length)
    throw new I18nError(
      'unknown-key',
      `No dictionary in ${folder.path} has a key or a branch "${renaming.from}". Check its spelling.`,
    );
  const moves = old
    .map((from): Move => {
      const full = renaming.of(from.scope.prefix + from.key);
      const fitting = folder.scopes.filter(({ prefix }) => full.startsWith(prefix));
      const longest = Math.max(...fitting.map(({ prefix }) => prefix.length));
      const homes = fitting.filter(({ prefix }) => prefix.length === longest);
      const home = homes.includes(from.scope) ? from.scope : (homes[0] as Scope);
      return { from, to: { scope: home, key: full.slice(longest) } };
    })
    .filter(({ from, to }) => from.scope !== to.scope || from.key !== to.key);
  if (!moves.length)
    throw new I18nError(
      'invalid-option',
      `"${renaming.from}" has that name already. To move it into a scope, provide that scope in the code first.`,
    );

  const seen = new Set<string>();
  for (const { from, to } of moves) {
    const id = `${to.scope.name} ${to.key}`;
    if (seen.has(id)) {
      const problem = `Nothing was renamed, since both the root and a scope have "${from.scope.prefix + from.key}", and one text would be lost. Remove one first.`;
      throw new I18nError('would-overwrite', problem);
    }
    seen.add(id);
  }

  const moving = new Set<object>(moves.map(({ from }) => from));
  const staying = all
    .filter((each) => !moving.has(each))
    .map(({ scope, key }) => scope.prefix + key);
  const leaves = new Set(staying);
  const branches = new Set(staying.flatMap(ancestors));
  const clashes = moves
    .map(({ to }) => to.scope.prefix + to.key)
    .filter((key) => leaves.has(key) || branches.has(key));
  // A message cannot also be a branch.
  const blocked = ancestors(`${renaming.to}.`).filter(
    (branch) => leaves.has(branch) && !ancestors(renaming.from).includes(branch),
  );
  // Only a scope's namespace is there to take keys from elsewhere.
  const isOpen =
    renaming.from === renaming.to ||
    folder.scopes.some(({ prefix }) => prefix === `${renaming.to}.`);
  const merged = !isOpen && branches.has(renaming.to) && !clashes.length ? [renaming.to] : [];
  const taken = [...new Set([...clashes, ...blocked, ...merged])];
  if (taken.length) {
    throw new I18nError(
      'would-overwrite',
      `Nothing was renamed, since ${firstFew(quoted(taken))} ${taken.length > 1 ? 'exist' : 'exists'} already. Choose another name, or remove that first.`,
    );
  }
  return moves;
}

import type { SchematicContext, Tree } from '@angular-devkit/schematics';
import { SourceFile } from '../code/source-file';
import { setDependencies } from '../workspace/dependencies';
import { listFiles } from '../workspace/list-files';
import { writeAliasPackage } from './alias-package';
import { checkInstalls } from './check-installs';
import { declarePeer } from './declare-peer';
import { checkAugmentations, rewriteDeepImports } from './imports';
import type { Library } from './library';
import { Migration } from './migration';

/** What one library's move consists of. */
export interface Move {
  readonly library: Library;
  readonly version: string;
  /** The entry point that takes its place. */
  readonly target: string;
  /** By old name, the exports that the entry point has under another. */
  readonly renamed?: ReadonlyMap<string, string>;
  /** Each is run on every file that imports the library. Those that rewrite come first. */
  readonly steps: readonly ((migration: Migration) => void)[];
  /** What was found outside the code. */
  readonly notes: readonly string[];
}

/** Installs an alias in place of a library, changes what that leaves, and lists the rest. */
export function moveWorkspace(tree: Tree, context: SchematicContext, move: Move): void {
  const { library, version, target } = move;
  const notes: string[] = [];
  for (const path of listFiles(tree, '', /\.[cm]?ts$/)) {
    const bytes = tree.read(path);
    const isUser = [library.name, ...library.standIns].some((name) => bytes?.includes(name));
    if (!isUser || path.startsWith(`${library.folder}/`)) continue;
    // Each step reads what the one before has saved, so a note has the line as it is now.
    for (const step of [rewriteDeepImports, ...move.steps, checkAugmentations]) {
      const migration = new Migration(new SourceFile(tree, path), library, parseInt(version));
      step(migration);
      migration.file.save();
      notes.push(...migration.notes);
    }
  }
  notes.push(...move.notes, ...declarePeer(tree, library), ...checkInstalls(tree, library));

  writeAliasPackage(tree, library, move);
  setDependencies(tree, context, { [library.name]: `file:${library.folder}` });
  context.logger.info(
    `Commit ${library.folder}: it leads each import of ${library.name} to ${target}.`,
  );
  if (notes.length) context.logger.warn(['Left for you to check:', ...new Set(notes)].join('\n  '));
}

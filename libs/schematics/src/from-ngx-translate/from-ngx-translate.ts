import { type Rule, SchematicsException } from '@angular-devkit/schematics';
import { SourceFile } from '../code/source-file';
import { setDependencies, usedVersion } from '../workspace/dependencies';
import { listFiles } from '../workspace/list-files';
import { ALIAS_FOLDER, aliasVersion, writeAliasPackage } from './alias-package';
import { checkUsage } from './check-usage';
import { Migration, NEW_MODULE, OLD_MODULE } from './migration';
import { rewriteImports } from './rewrite-imports';
import { rewriteSetUp } from './rewrite-set-up';

/** Moves the workspace over from ngx-translate 15 to 18. */
export function fromNgxTranslate(): Rule {
  return (tree, context) => {
    const version = aliasVersion(tree) ?? usedVersion(tree, OLD_MODULE);
    const major = parseInt(version ?? '');
    if (!version || major < 15 || major > 18) {
      throw new SchematicsException(
        `This moves a workspace from ${OLD_MODULE} 15 to 18, but this one has ${version ?? 'none'}. Install one of those versions first.`,
      );
    }

    const notes: string[] = [];
    for (const path of listFiles(tree, '', /\.[cm]?ts$/)) {
      const bytes = tree.read(path);
      const isUser = bytes?.includes(OLD_MODULE) || bytes?.includes(NEW_MODULE);
      if (!isUser || path.startsWith(`${ALIAS_FOLDER}/`)) continue;
      // Each step reads what the one before has saved, so a note has the line as it is now.
      const step = (run: (migration: Migration) => void): void => {
        const migration = new Migration(new SourceFile(tree, path), major);
        run(migration);
        migration.file.save();
        notes.push(...migration.notes);
      };
      step(rewriteSetUp);
      step(rewriteImports);
      step(checkUsage);
    }

    writeAliasPackage(tree, version);
    setDependencies(tree, context, { [OLD_MODULE]: `file:${ALIAS_FOLDER}` });
    context.logger.info(
      `The code imports ${NEW_MODULE}. Commit ${ALIAS_FOLDER}: it leads other packages there.`,
    );
    if (notes.length) context.logger.warn(['Left for you to change:', ...notes].join('\n  '));
  };
}

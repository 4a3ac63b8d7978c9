import { Tree } from '@angular-devkit/schematics';
import { SchematicTestRunner } from '@angular-devkit/schematics/testing';
import { dirname, join } from 'node:path';

// The spinner of the install task, which no test runs. It is an ES module that Jest cannot load.
jest.mock('ora', () => ({}));

export type Files = Record<string, string>;

/** Runs one of our schematics on some files. Gives all the files after it, and what it did besides. */
export async function run(name: string, files: Files, options: object = {}) {
  const runner = new SchematicTestRunner('ours', join(__dirname, '../collection.json'));
  const log: string[] = [];
  runner.logger.subscribe(({ message }) => log.push(message));
  const tree = Tree.empty();
  for (const [path, text] of Object.entries(files)) tree.create(path, text);
  const after = filesOf(await runner.runSchematic(name, options, tree));
  return { files: after, log: log.join('\n'), installs: runner.tasks.length };
}

/** The files of `ng new`. */
export async function newWorkspace(options: object = {}) {
  const angular = dirname(require.resolve('@schematics/angular/package.json'));
  const runner = new SchematicTestRunner('angular', join(angular, 'collection.json'));
  const workspace = await runner.runSchematic('workspace', { name: 'shop', version: '22.0.0' });
  const application = { name: 'shop', projectRoot: '', ...options };
  return filesOf(await runner.runSchematic('application', application, workspace));
}

function filesOf(tree: Tree) {
  const files: Files = {};
  tree.visit((path, entry) => (files[path.slice(1)] = entry!.content.toString()));
  return files;
}

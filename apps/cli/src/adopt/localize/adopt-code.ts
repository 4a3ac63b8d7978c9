import { basename } from 'node:path';
import ts from 'typescript';
import { descendants } from '../../code/descendants';
import type { TextFile } from '../../files/text-file';
import type { Component } from '../../text/components';
import { lineAt } from '../../text/template-text';
import type { Entry } from '../messages/message-book';
import { branchOfClass, camelCase } from '../messages/names';
import type { Run } from '../run';
import { gapBefore } from '../scripts/imports';
import type { TranslateMembers } from '../scripts/translate-member';
import type { KeyReads } from '../templates/adopt-templates';
import { constantOf, readsOf } from './constant-reads';
import { isKept } from './is-kept';
import { isTagged, readTagged, type TaggedMessage } from './tagged-message';
import type { Read } from './template-reads';

type Tagged = ts.TaggedTemplateExpression;
/** Makes the change, once the text has its key. */
type Plan = (entry: Entry, message: TaggedMessage) => void;

const IGNORE = /\/[/*]\s*i18n-store-ignore(?![\w-])/;

/** Converts `$localize` where the text then follows a switch, and lists the rest. */
export function adoptCode(run: Run, members: TranslateMembers): KeyReads {
  const keyReads = new Map<Component, NonNullable<ReturnType<KeyReads['get']>>>();
  const constants = new Map<ts.Node, Read[]>();
  const replace = (node: ts.Node, text: string): void =>
    run.edits
      .of(run.sources.fileOf(node) as TextFile)
      .replace({ start: node.getStart(), end: node.end }, text);
  const slice = (node: ts.Node): string =>
    run.edits
      .of(run.sources.fileOf(node) as TextFile)
      .slice({ start: node.getStart(), end: node.end });
  /** Those that wrap a read wait, since the read may lie in a text that is replaced. */
  const calls: (() => void)[] = [];

  function call(node: Tagged, { key, nameOf }: Entry, { values }: TaggedMessage): string {
    const params = [...values].map(([name, value]) => {
      const code = needsString(value, run) ? `String(${slice(value)})` : slice(value);
      return nameOf(name) === code ? code : `${nameOf(name)}: ${code}`;
    });
    return `${members.callAt(node)}(${quoted(key, node)}${params.length ? `, { ${params.join(', ')} }` : ''})`;
  }

  function asGetter(node: Tagged, field: ts.PropertyDeclaration): Plan {
    return (entry, message) => {
      const access =
        field.modifiers
          ?.filter(({ kind }) => kind !== ts.SyntaxKind.ReadonlyKeyword)
          .map((each) => `${each.getText()} `) ?? [];
      const gap = gapBefore(field);
      const step = gap === ' ' ? '' : gap.replace(/\r?\n/, '');
      const end = field.getText().endsWith(';') ? ';' : '';
      replace(
        field,
        `${access.join('')}get ${field.name.getText()}(): string {${gap}${step}return ${call(node, entry, message)}${end}${gap}}`,
      );
    };
  }

  /** A constant comes to hold the key, and each place that reads it translates. */
  function asKey(
    node: Tagged,
    declaration: ts.VariableDeclaration,
    path: readonly string[],
  ): Plan | string {
    const all = constants.get(declaration) ?? readsOf(declaration, run.sources);
    constants.set(declaration, all);
    const reads = all.filter((read) =>
      read.path.every((name, index) => index >= path.length || name === path[index]),
    );
    if (!reads.length) return 'It is a constant that none of this code reads, so other code may.';
    const blocker = reads.find((read) => {
      if (read.kind === 'lost' || read.path.length !== path.length) return true;
      return read.kind === 'code'
        ? members.obstacle(read.node)
        : run.imports.obstacle(read.component);
    });
    if (blocker)
      return `It is a constant, which ${placeOf(blocker, run)} reads in a way that cannot follow a switch.`;
    return ({ key }) => {
      replace(
        node,
        `${run.imports.forCode(node.getSourceFile(), 'markKey')}(${quoted(key, node)})`,
      );
      for (const read of reads) {
        if (read.kind === 'template')
          keyReads.set(read.component, [...(keyReads.get(read.component) ?? []), read]);
        else {
          replace(read.node, `${members.callAt(read.node)}(${read.node.getText()})`);
          noteIfKept(read.node, run);
        }
      }
    };
  }

  function planOf(node: Tagged): Plan | string {
    const isFixed = !ts.isTemplateExpression(node.template);
    const constant = isFixed && constantOf(node);
    if (constant) return asKey(node, constant.declaration, constant.path);
    if (isFixed && members.canBeGetter(node.parent)) return asGetter(node, node.parent);
    return (
      members.obstacle(node) ??
      ((entry, message) => calls.push(() => replace(node, call(node, entry, message))))
    );
  }

  for (const { file, source } of run.sources.scripts) {
    if (!run.isChosen(file.path) || !file.text.includes('$localize')) continue;
    // A text inside another comes first.
    for (const node of descendants(source)
      .filter(isTagged)
      .sort((a, b) => a.end - b.end)) {
      const line = lineAt(file.text, node.getStart());
      if (
        file.text
          .split('\n')
          .slice(Math.max(line - 2, 0), line)
          .some((text) => IGNORE.test(text))
      )
        continue;
      const message = readTagged(node, run);
      const plan = planOf(node);
      const isWanted = typeof plan !== 'string' || message.translations.size > 0;
      const entry = isWanted
        ? run.book.enter({ ...message, branch: branchOf(node, file) })
        : undefined;
      if (entry) run.report.noteEntry({ file: file.path, line }, entry, message.id);
      if (entry && typeof plan !== 'string') {
        plan(entry, message);
        run.report.converted.code++;
        noteIfKept(node, run);
      } else {
        const reason =
          typeof plan === 'string'
            ? plan
            : 'The syntax of the messages cannot hold it, since it reads like a param.';
        const text = message.phrase
          .map((piece) => (typeof piece === 'string' ? piece : '{{…}}'))
          .join('');
        run.report.left.push({
          file: file.path,
          line,
          text,
          reason,
          key: entry?.key,
          isCode: true,
        });
      }
    }
  }
  for (const wrap of calls) wrap();
  return keyReads;
}

function noteIfKept(node: ts.Node, { sources, report }: Run): void {
  const { path, text } = sources.fileOf(node) as TextFile;
  const reason =
    'Converted, but the code keeps the result, which follows a switch only when this runs again.';
  if (isKept(node)) report.notes.push({ file: path, line: lineAt(text, node.getStart()), reason });
}

/** A message prints `undefined` and lists in other ways than a template literal. */
function needsString(value: ts.Expression, { sources: { checker } }: Run): boolean {
  const type = checker.getTypeAtLocation(value);
  return (type.isUnion() ? type.types : [type]).some(
    (each) => each.flags & ts.TypeFlags.Undefined || checker.isArrayType(each),
  );
}

function branchOf(node: ts.Node, file: TextFile): string {
  const owner = ts.findAncestor(node, ts.isClassDeclaration);
  return owner ? branchOfClass(owner.name?.text) : camelCase(basename(file.path, '.ts')) || 'app';
}

function quoted(key: string, node: ts.Node): string {
  const isDouble = /^import\b[^'"]*"/m.test(node.getSourceFile().text);
  return isDouble ? `"${key}"` : `'${key}'`;
}

function placeOf(read: Read, { sources }: Run): string {
  if (read.kind === 'template') return read.component.template?.file.path ?? '';
  const { path, text } = sources.fileOf(read.node) as TextFile;
  return `${path}:${lineAt(text, read.node.getStart())}`;
}

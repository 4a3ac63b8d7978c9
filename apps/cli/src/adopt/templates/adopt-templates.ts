import { I18nError } from 'ngx-i18n-store/messages';
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import ts from 'typescript';
import { property } from '../../code/property';
import { portablePath } from '../../files/portable-path';
import { readBytes } from '../../files/read-bytes';
import type { Terminal } from '../../program/terminal';
import type { Component } from '../../text/components';
import type { Span } from '../../text/nodes';
import { likelyTextAttributes } from '../../text/text-attributes';
import { isLeftAlone } from '../../text/ignore-marks';
import { findPassages } from '../../text/passages';
import { readNodes, templateError } from '../../text/read-nodes';
import { lineAt, spellIn, type TemplateText } from '../../text/template-text';
import type { Run } from '../run';
import { TemplateRewriter } from './rewrite-template';
import { PassageWriter } from './write-passage';

/** For each component, the expressions of its template that have come to give a key. */
export type KeyReads = ReadonlyMap<Component, readonly (Span & { readonly isWhole: boolean })[]>;

/** Rewrites the chosen templates, and any other that reads a constant which now holds a key. */
export function adoptTemplates(run: Run, keyReads: KeyReads, terminal: Terminal): void {
  const sharers = new Map<string, Component[]>();
  for (const component of run.sources.components) {
    const { template, script, metadata } = component;
    if (template) {
      const id = `${template.file.path}:${template.fileOffset(0)}`;
      sharers.set(id, [...(sharers.get(id) ?? []), component]);
    } else if (run.isChosen(script.path)) {
      const reason = 'The code builds this template or its path, so it is not read.';
      run.report.left.push({
        file: script.path,
        line: lineAt(script.text, metadata.getStart()),
        text: '',
        reason,
      });
    }
  }
  [...sharers.values()].forEach((components, index) => {
    terminal.progress('Rewriting templates', index, sharers.size);
    adoptTemplate(components, run, keyReads);
  });
}

function adoptTemplate(components: readonly Component[], run: Run, keyReads: KeyReads): void {
  const component = components[0] as Component;
  const template = component.template as TemplateText;
  const { file, text, fileOffset } = template;
  const isChosen = [file, ...components.map(({ script }) => script)].some(({ path }) =>
    run.isChosen(path),
  );
  const reads = keyReads.get(component) ?? [];
  if (!isChosen && !reads.length) return;
  const error = templateError(text);
  if (error) {
    const reason = `The template does not parse: ${error.message.replace(/\.?$/, '.')}`;
    run.report.left.push({
      file: file.path,
      line: lineAt(file.text, fileOffset(error.offset)),
      text: '',
      reason,
    });
    return;
  }

  const setting = property(component.metadata, 'preserveWhitespaces');
  const root = readNodes(
    text,
    setting ? setting.kind === ts.SyntaxKind.TrueKeyword : run.sources.preservesWhitespace,
  );
  const styles = components.map(stylesOf).join('\n');
  const isStyled = (name: string): boolean =>
    new RegExp(`(^|[\\s,>+~{};('"\`])(${name}|\\*)[\\s,{:.>+~[)]|@(include|import)`).test(styles);
  const job = { component, template, root, isStyled, isShared: components.length > 1 };
  const writer = new PassageWriter(job, run);
  const rewriter = new TemplateRewriter(job, writer, run);
  const { edits, needs } = writer;
  for (const read of reads) {
    const piped = `${text.slice(read.start, read.end)} | translate`;
    edits.replace(read, read.isWhole ? piped : `(${piped})`);
    needs.add('TranslatePipe');
  }
  if (isChosen && !isLeftAlone(root)) {
    const obstacle = components.map((each) => run.imports.obstacle(each)).find(Boolean);
    if (!obstacle) rewriter.removeIdleMarks();
    run.report.likelyAttributes.push(...likelyTextAttributes(root, run.textAttributes));
    for (const passage of findPassages(root, run.textAttributes)) {
      if (obstacle) rewriter.leave(passage, obstacle);
      else rewriter.convert(passage);
    }
  }

  const broken = edits.all.length ? templateError(edits.apply()) : undefined;
  if (broken) {
    const problem = `${file.path} would no longer parse (${broken.message}), so nothing was written. This is a bug; please report it. To pass over the template, put <!-- i18n-store-ignore-file --> into it.`;
    throw new I18nError('internal-error', problem);
  }
  for (const edit of edits.all) {
    const span = { start: fileOffset(edit.start), end: fileOffset(edit.end) };
    run.edits.of(file).replace(span, spellIn(template, edit.text));
  }
  for (const each of components) run.imports.forTemplate(each, needs);
}

function stylesOf({ metadata, script }: Component): string {
  const urls = ['styleUrl', 'styleUrls'].map((name) => property(metadata, name)?.getText()).join();
  const files = Array.from(urls.matchAll(/['"`]([^'"`]+)['"`]/g), ([, url = '']) =>
    portablePath(dirname(script.path), url),
  );
  const texts = files
    .filter((path) => existsSync(path))
    .map((path) => readBytes(path).toString('latin1'));
  return [property(metadata, 'styles')?.getText(), ...texts].join('\n');
}

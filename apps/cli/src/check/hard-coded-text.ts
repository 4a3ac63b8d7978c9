import ts from 'typescript';
import { readTextFile } from '../files/text-file';
import type { Config } from '../project/config';
import { readComponents, type Component } from '../text/components';
import { findPassages, isMarked, withInner, type Passage } from '../text/passages';
import { readNodes, templateError } from '../text/read-nodes';
import { lineAt, type TemplateText } from '../text/template-text';
import type { Problem } from './problem';

/** The text of the components' templates that goes through no translation. The text is the `key`. */
export async function hardCodedText(
  paths: readonly string[],
  config: Config,
): Promise<{ problems: Problem[]; warnings: string[] }> {
  const components: Component[] = [];
  for (const path of paths.filter((each) => each.endsWith('.ts'))) {
    const script = await readTextFile(path, config.encoding);
    if (!script.text.includes('Component')) continue;
    const source = ts.createSourceFile(path, script.text, ts.ScriptTarget.Latest, true);
    components.push(...(await readComponents(source, script, config.encoding)));
  }

  const warnings = components
    .filter(({ template }) => !template)
    .map(
      ({ script, metadata }) =>
        `${script.path}:${lineAt(script.text, metadata.getStart())}: The code builds this template or its path, so it is not checked for hard-coded text.`,
    );
  const templates = new Map(
    components.flatMap(({ template }) =>
      template ? [[`${template.file.path}:${template.fileOffset(0)}`, template] as const] : [],
    ),
  );
  const problems = [...templates.values()].flatMap((template) => {
    const error = templateError(template.text);
    if (!error) return problemsIn(template, config);
    const line = lineAt(template.file.text, template.fileOffset(error.offset));
    warnings.push(
      `${template.file.path}:${line}: The template does not parse, so it is not checked for hard-coded text. ${error.message}`,
    );
    return [];
  });
  return { problems, warnings };
}

function problemsIn({ text, file, fileOffset }: TemplateText, config: Config): Problem[] {
  return withInner(findPassages(readNodes(text, false), config.textAttributes))
    .filter((passage) => !isMarked(passage))
    .map((passage) => ({
      rule: 'hard-coded-text',
      file: file.path,
      line: lineAt(file.text, fileOffset(passage.start)),
      key: passage.text,
      message: `${subjectOf(passage)} goes through no translation.`,
    }));
}

function subjectOf(passage: Passage): string {
  if (passage.kind === 'attribute') return `The attribute ${passage.attribute.name}`;
  return passage.kind === 'literal' ? 'This string' : 'This text';
}

import { computeMsgId } from '@angular/compiler';
import { internalPublicName as publicName } from 'ngx-i18n-store/formats';
import ts from 'typescript';
import { freeName } from '../messages/names';
import type { Carried, Phrase, Piece } from '../messages/phrase';
import type { Run } from '../run';
import { namesOfPath } from '../templates/slot-names';

/** A `$localize` text. */
export interface TaggedMessage {
  readonly id?: string;
  readonly phrase: Phrase;
  readonly values: ReadonlyMap<string, ts.Expression>;
  readonly translations: ReadonlyMap<string, Carried>;
}

export function isTagged(node: ts.Node): node is ts.TaggedTemplateExpression {
  return ts.isTaggedTemplateExpression(node) && node.tag.getText() === '$localize';
}

export function readTagged(
  { template }: ts.TaggedTemplateExpression,
  { existing, report }: Run,
): TaggedMessage {
  const spans = ts.isTemplateExpression(template) ? template.templateSpans : [];
  const head = splitBlock(ts.isTemplateExpression(template) ? template.head : template);
  const [about = '', ...legacyIds] = (head.block ?? '').split('\u241f');
  const [described = '', id] = about.split('@@');
  const meaning = described.includes('|') ? described.split('|')[0] : '';

  const phrase: Piece[] = [head.text];
  const values = new Map<string, ts.Expression>();
  const params = new Map<string, Piece>();
  let form = head.text;
  spans.forEach(({ expression, literal }, index) => {
    const { block, text } = splitBlock(literal);
    const given = block?.split('@@')[0];
    const placeholder = given ?? (index ? `PH_${index}` : 'PH');
    const code = expression.getText();
    // Only a plain path is sure to give the same value twice.
    const isTaken = (name: string): boolean =>
      values.has(name) && !(values.get(name)?.getText() === code && /^[\w$.?!]+$/.test(code));
    const isTelling = given && !/^(PH|INTERPOLATION)(_\d+)?$/.test(given);
    const name = freeName(namesOfPath(isTelling ? [given] : pathOf(expression)), isTaken);
    values.set(name, expression);
    params.set(publicName(placeholder), { kind: 'param', name });
    phrase.push({ kind: 'param', name }, text);
    form += `{$${placeholder}}${text}`;
  });

  const ids = [id || computeMsgId(form, meaning), ...legacyIds];
  const translations = new Map<string, Carried>();
  for (const language of existing.languages) {
    const target = existing.find(language, ids);
    if (!target) continue;
    const pieces = target.content.map((part) =>
      typeof part === 'string' ? part : params.get(publicName(part.name)),
    );
    if (pieces.every((piece) => piece !== undefined))
      translations.set(language, { ...target, phrase: pieces });
    else report.notCarried(target, 'has a placeholder that the source lacks');
  }
  return { id: id || undefined, phrase, values, translations };
}

/** A part may start with `:metadata:`. An escaped colon is text. */
function splitBlock({ text, rawText = text }: ts.TemplateLiteralLikeNode): {
  block?: string;
  text: string;
} {
  const raw = /^:((?:\\[^]|[^:\\])*):/.exec(rawText)?.[1];
  if (raw === undefined) return { text };
  const parts = text.slice(1).split(':');
  const { length } = raw.split(':');
  return { block: parts.slice(0, length).join(':'), text: parts.slice(length).join(':') };
}

function pathOf(node: ts.Expression): string[] {
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isPropertyAccessExpression(node)) return [...pathOf(node.expression), node.name.text];
  if (ts.isBinaryExpression(node)) return pathOf(node.left);
  return 'expression' in node ? pathOf(node.expression as ts.Expression) : [];
}

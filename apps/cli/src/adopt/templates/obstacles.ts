import { takesOnlyText } from '../../text/element-kinds';
import { descendants, type Element } from '../../text/nodes';
import type { Sentence } from '../../text/passages';
import { isSentence } from '../../text/sentences';
import type { Draft } from './draft';

/** Why a sentence cannot become a message with no change in behaviour, if it cannot. */
export function obstacleOf(
  sentence: Sentence,
  draft: Draft,
  texts: { readonly template: string; readonly script: string },
): string | undefined {
  if (sentence.nodes.some(({ kind }) => kind === 'other'))
    return 'It holds a @let or raw text. Move that out of the sentence.';
  if (!draft.tags.size) return undefined;
  if (takesOnlyText(sentence.parent)) return 'It has markup, in a place that cannot take a <span>.';

  const isCut = [...draft.tags.values()].some(
    ({ node }) =>
      node.kind === 'chain' &&
      [node, ...descendants([node])].some(
        (each) => each.kind === 'chain' && each.blocks.some(({ children }) => isSentence(children)),
      ),
  );
  if (isCut && !sentence.marked)
    return 'A block cuts the sentence into pieces. Write it as one message with a select or a plural.';

  for (const { node, isWhole } of draft.tags.values()) {
    const moved = isWhole ? descendants([node]) : [node];
    const end = isWhole || node.kind === 'chain' ? node.end : node.content.start;
    const rest = texts.template.slice(0, node.start) + texts.template.slice(end);
    const names = moved.flatMap((each) => (each.kind === 'element' ? referencesOf(each) : []));
    const used = names.find(
      (name) =>
        isNamedIn(name, rest) ||
        texts.script.includes(`'${name}'`) ||
        texts.script.includes(`"${name}"`),
    );
    if (used)
      return `#${used} is used elsewhere, and would be out of reach inside a tag's template.`;
  }
  return undefined;
}

function referencesOf({ attributes }: Element): string[] {
  return attributes.flatMap(({ name }) => /^(?:#|ref-)(.+)/.exec(name)?.[1] ?? []);
}

/** Whether an interpolation, an attribute's value or a block's parameters may hold a name. */
function isNamedIn(name: string, template: string): boolean {
  const code =
    template.match(/\{\{[^]*?\}\}|[\])*][\w.-]*\s*=\s*("[^"]*"|'[^']*')|@\w[^{;]*/g) ?? [];
  return code.some((each) => each.split(/[^\w$]+/).includes(name));
}

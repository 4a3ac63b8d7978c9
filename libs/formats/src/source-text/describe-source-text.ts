import type { Content } from '../catalogue';
import { joinParts } from '../content/content';
import { publicName } from '../content/placeholder-names';
import { scanContent } from '../content/scan-content';
import { sourceNodes, type SourceNode } from './source-nodes';
import { idsOfNodes, type SourceTextIds } from './source-text-ids';

/** A text from the code, as Angular's extractor sees it. */
export interface SourceText {
  readonly text: string;
  readonly ids: SourceTextIds;
  readonly content: Content;
  /** What each placeholder and ICU variable stands for, by its public name. */
  readonly placeholders: ReadonlyMap<string, string>;
  /** The plurals and selects that get units of their own, by the name of their placeholder. */
  readonly nested: ReadonlyMap<string, SourceText>;
}

export function describeSourceText(text: string, meaning = ''): SourceText {
  const nodes = sourceNodes(scanContent([text]));
  const placeholders = new Map<string, string>();
  const nested = new Map<string, SourceText>();

  function placeholder({ name, raw }: { name: string; raw: string }): Content {
    placeholders.set(publicName(name), raw);
    return [{ name: publicName(name), text: raw || undefined }];
  }

  function write(node: SourceNode): Content {
    if (typeof node === 'string') return [node];
    if (node.kind === 'interpolation') return placeholder(node);
    if (node.kind === 'element') {
      const end = node.end ? placeholder(node.end) : [];
      return [...placeholder(node), ...node.children.flatMap(write), ...end];
    }
    if (node.separate) {
      const inner = describeSourceText(node.raw);
      nested.set(node.name, inner);
      return [{ name: node.name, text: node.raw, unitId: inner.ids.current }];
    }
    placeholders.set(node.name, node.choice.name);
    const cases = node.cases.flatMap(([key, inner]) => [` ${key} {`, ...inner.flatMap(write), '}']);
    return [`{${node.name}, ${node.choice.type},`, ...cases, '}'];
  }

  const content = joinParts(nodes.flatMap(write));
  return {
    text,
    content,
    placeholders,
    nested,
    // Most callers need only the names, and hashing is the costly part.
    get ids() {
      return idsOfNodes(nodes, meaning);
    },
  };
}

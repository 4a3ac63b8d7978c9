import type { Unit } from '../catalogue';
import { describeSourceText } from './describe-source-text';

/**
 * The units that Angular's extractor makes of a text, with current ids: first the text's own, then
 * one for each plural or select that lies inside a sentence.
 */
export function sourceTextUnits(text: string, meaning?: string): [Unit, ...Unit[]] {
  const { ids, content, nested } = describeSourceText(text, meaning);
  const inner = [...nested.values()].map((icu) => ({ id: icu.ids.current, source: icu.content }));
  return [{ id: ids.current, source: content, meaning }, ...inner];
}
